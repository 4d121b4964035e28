export { defineLexer, defineStateLexer, type LexerOf } from "./define.js";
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
export { pattern } from "./definition/pattern-tag.js";
export type { TokenDocument } from "./reading/document/document.js";
export type { TokenChange } from "./reading/document/token-change.js";
export { FileSet } from "./reading/file-set.js";
export type { Input, KindOf, Lexer, TokenOf } from "./reading/lexer.js";
export type { Mark } from "./reading/scanner/mark.js";
export type { Scanner } from "./reading/scanner/scanner.js";
export { Source } from "./reading/source.js";
export type { Chunk, TokenStream } from "./reading/stream/stream.js";
export type { EndToken, OfKind, Token } from "./reading/tokens/token.js";
export type { TokenList } from "./reading/tokens/token-list.js";
export type { ScanOptions, StreamOptions } from "./scan/options.js";
export { describeCharacter } from "./text/characters.js";
export type { ColumnUnit } from "./text/column-index.js";
export type { Diagnostic, Problem, Severity } from "./text/diagnostic.js";
export { DiagnosticList } from "./text/diagnostic-list.js";
export { DefinitionError, DiagnosticError, InputError } from "./text/errors.js";
export type { Position } from "./text/lines.js";
export { formatDiagnostic, type RenderOptions, renderDiagnostic } from "./text/render.js";
export type { SourceOptions } from "./text/source-text.js";
export { InternTable, KeywordTable } from "./text/symbols.js";
