import { hil } from "lexwright/languages/hil";
import { testConformance } from "../support/conformance.js";

testConformance("hil", hil);
