export * from "./constants.js";
export type { IdentPredicate } from "./identifiers.js";
export { Position } from "./position.js";
export type { Reader, ReadFunction } from "./reader.js";
export { type ErrorHandler, TextScanner, type TextScannerOptions } from "./scanner.js";
export { tokenString } from "./token-string.js";
