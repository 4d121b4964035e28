import { cue } from "lexwright/languages/cue";
import { testConformance } from "../support/conformance.js";

testConformance("cue", cue);
