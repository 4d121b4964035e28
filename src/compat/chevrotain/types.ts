// These describe Chevrotain's objects by their shape, so that those of any copy of it fit.

/** What the lexer reads of a token type. */
export interface TokenType {
  name: string;
  // biome-ignore lint/suspicious/noExplicitAny: a type must fit the `TokenPattern` of every version of Chevrotain.
  PATTERN?: any;
  LABEL?: string;
  GROUP?: string;
  PUSH_MODE?: string;
  POP_MODE?: boolean;
  LONGER_ALT?: TokenType | TokenType[];
  LINE_BREAKS?: boolean;
  START_CHARS_HINT?: (string | number)[];
  CATEGORIES?: TokenType[];
  tokenTypeIdx?: number;
  categoryMatches?: number[];
  categoryMatchesMap?: { [tokenTypeIdx: number]: boolean };
  isParent?: boolean;
}

/** A token. `positionTracking` decides which positions it has; the ends are those of its last character. */
export interface IToken<Type extends TokenType = TokenType> {
  image: string;
  startOffset: number;
  endOffset?: number;
  startLine?: number;
  endLine?: number;
  startColumn?: number;
  endColumn?: number;
  /** Set by a parser on the tokens that it makes up. */
  isInsertedInRecovery?: boolean;
  tokenTypeIdx: number;
  tokenType: Type;
  // biome-ignore lint/suspicious/noExplicitAny: code written for Chevrotain uses a payload without a cast.
  payload?: any;
}

/** Text that no type matches, or a token that would leave the last mode. */
export interface ILexingError {
  offset: number;
  line: number | undefined;
  column: number | undefined;
  length: number;
  message: string;
}

/** What `tokenize` gives. */
export interface ILexingResult<Type extends TokenType = TokenType> {
  tokens: IToken<Type>[];
  groups: { [group: string]: IToken<Type>[] };
  errors: ILexingError[];
}

/** Token types by mode. */
export interface IMultiModeLexerDefinition<Type extends TokenType = TokenType> {
  modes: { [mode: string]: Type[] };
  defaultMode: string;
}

/** A fault in a definition. `type` is a value of Chevrotain's `LexerDefinitionErrorType`. */
export interface ILexerDefinitionError<Type extends TokenType = TokenType> {
  message: string;
  type: number;
  tokenTypes?: Type[];
}

/** Words the errors of `tokenize`. */
export interface ILexerErrorMessageProvider {
  buildUnexpectedCharactersMessage(
    fullText: string,
    startOffset: number,
    length: number,
    line?: number,
    column?: number,
    mode?: string,
  ): string;
  buildUnableToPopLexerModeMessage(token: IToken): string;
}

/** The lexer's settings. */
export interface ILexerConfig {
  positionTracking?: "full" | "onlyStart" | "onlyOffset";
  /** `false` stops at the first text that no type matches. */
  recoveryEnabled?: boolean;
  errorMessageProvider?: ILexerErrorMessageProvider;
  /** A global RegExp, or an object that works like one. It needs `lineTerminatorCharacters`. */
  lineTerminatorsPattern?: { test: (text: string) => boolean; lastIndex: number };
  lineTerminatorCharacters?: (number | string)[];
  /** Faults in the definition go to `lexerDefinitionErrors`, and are thrown by `tokenize`. */
  deferDefinitionErrorsHandling?: boolean;
  skipValidations?: boolean;
  /** Ignores `start_chars_hint`. */
  safeMode?: boolean;
  /** Has no effect. */
  ensureOptimizations?: boolean;
  /** Has no effect. */
  traceInitPerf?: boolean | number;
}
