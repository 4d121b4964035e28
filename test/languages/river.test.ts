import { river } from "lexwright/languages/river";
import { testConformance } from "../support/conformance.js";

testConformance("river", river);
