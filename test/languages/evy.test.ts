import { evy } from "lexwright/languages/evy";
import { testConformance } from "../support/conformance.js";

testConformance("evy", evy);
