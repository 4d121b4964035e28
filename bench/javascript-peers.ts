import { createRequire } from "node:module";
import { join } from "node:path";
import { npmPackages } from "../scripts/outside-packages.js";

/** The folder with the other JavaScript tokenizers, and with the packages whose code they race on. */
export const javascriptFolder = (): string =>
  npmPackages("javascript-bench", {
    acorn: "8.19.2",
    "js-tokens": "10.0.3",
    typescript: "5.9.3",
    jquery: "4.1.0",
    rxjs: "7.8.2",
    three: "0.187.0",
    zod: "3.25.76",
  });

export const javascriptPeers = (): NodeJS.Require => createRequire(join(javascriptFolder(), "index.js"));
