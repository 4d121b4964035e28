import type { ScanOptions } from "../index.js";

/** The flags that choose a lexer. */
export interface LexerFlags {
  readonly lang?: string;
  readonly lexer?: string;
}

/** The flags of the commands that read files. */
export interface Flags extends LexerFlags {
  readonly ext?: readonly string[];
  readonly exclude?: readonly string[];
  readonly gitignore?: boolean;
  readonly encoding?: string;
  readonly engine: NonNullable<ScanOptions["engine"]>;
  readonly maxErrors: number;
  readonly maxTokenLength?: number;
  readonly color?: boolean;
  readonly trivia?: boolean;
  readonly format?: string;
}
