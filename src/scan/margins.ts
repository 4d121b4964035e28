// The state of indentation, which steps and the WebAssembly engine both advance.

/** A level of indentation, measured with tabs at their width and with tabs as one column. */
export interface Margin {
  readonly width: number;
  readonly characters: number;
}

export interface Level extends Margin {
  readonly outer: Level | undefined;
}

export interface Layout {
  readonly level: Level;
  /** The current line's margin: absent until measured, and `level` itself once the line has a token. */
  readonly margin: Margin | undefined;
  readonly openBrackets: number;
}
