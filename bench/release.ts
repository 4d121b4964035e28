import { pathToFileURL } from "node:url";
import type * as lexwright from "lexwright";
import { builtRelease } from "../scripts/release/built-release.js";

export const firstRelease = (): Promise<typeof lexwright> =>
  import(pathToFileURL(`${builtRelease("83ab4ed")}/dist/index.js`).href);
