import { javascript, tsx, typescript } from "lexwright/languages/javascript";
import { testConformance } from "../support/conformance.js";

testConformance("javascript", javascript);
testConformance("typescript", typescript);
testConformance("tsx", tsx);
