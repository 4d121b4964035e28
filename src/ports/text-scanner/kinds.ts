// The scanner itself uses these enums, which the bundler writes in as numbers. `constants.ts` has Go's names.

/** The tokens that are not single characters. */
export enum Token {
  EOF = -1,
  Ident = -2,
  Int = -3,
  Float = -4,
  Char = -5,
  String = -6,
  RawString = -7,
  Comment = -8,
}

/** The bits of `mode`. */
export enum Mode {
  Idents = 4,
  Ints = 8,
  Floats = 16,
  Chars = 32,
  Strings = 64,
  RawStrings = 128,
  Comments = 256,
  SkipComments = 512,
}
