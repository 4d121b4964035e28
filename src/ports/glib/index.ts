export type { GScannerConfig } from "./config.js";
export * from "./constants.js";
export type { GScannerEncoding } from "./encoding.js";
export { type GCompareFunc, GList } from "./list.js";
export { GScanner, type GScannerMsgFunc, type GScannerOptions, type GTokenValue } from "./scanner.js";
