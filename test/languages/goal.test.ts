import { goal } from "lexwright/languages/goal";
import { testConformance } from "../support/conformance.js";

testConformance("goal", goal);
