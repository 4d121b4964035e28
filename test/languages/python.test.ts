import { python } from "lexwright/languages/python";
import { testConformance } from "../support/conformance.js";

testConformance("python", python);
