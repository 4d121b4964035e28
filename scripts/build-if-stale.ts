import { isBuilt } from "./build-stamp.js";

if (!isBuilt()) await import("./build.js");
