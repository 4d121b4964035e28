export type {
  Characters,
  Cursor,
  ErrorDetails,
  Hook,
  HookCursor,
  StateCursor,
  StateFunction,
} from "./definition/cursor.js";
export type {
  Category,
  IndentationOptions,
  LexerDefinition,
  Match,
  ModeDefinition,
  RuleDefinition,
  StateLexerDefinition,
  TokenTraits,
} from "./definition/definition.js";
export { type ClosingLineOptions, closedBy, closedByLine, nested } from "./definition/hooks.js";
export { pattern } from "./grammar/pattern-parts.js";
export { defineLexer, defineStateLexer, type LexerOf } from "./runtime/define.js";
export type { TokenDocument } from "./runtime/document/document.js";
export type { TokenChange } from "./runtime/document/token-change.js";
export type { Input, KindOf, Lexer, TokenOf } from "./runtime/lexer.js";
export type { ScanOptions, StreamOptions } from "./runtime/scan/options.js";
export type { Mark } from "./runtime/scanner/mark.js";
export type { Scanner } from "./runtime/scanner/scanner.js";
export type { Chunk, TokenStream } from "./runtime/stream/stream.js";
export type { EndToken, OfKind, Token } from "./runtime/tokens/token.js";
export type { TokenList } from "./runtime/tokens/token-list.js";
export { describeCharacter } from "./text/characters.js";
export type { ColumnUnit } from "./text/column-index.js";
export type { Diagnostic, Problem, Severity } from "./text/diagnostic.js";
export { DiagnosticList } from "./text/diagnostic-list.js";
export { DefinitionError, DiagnosticError, InputError } from "./text/errors.js";
export { FileSet } from "./text/file-set.js";
export type { Position } from "./text/lines.js";
export { formatDiagnostic, type RenderOptions, renderDiagnostic } from "./text/render.js";
export { Source, type SourceOptions } from "./text/source.js";
export { InternTable, KeywordTable } from "./text/symbols.js";
