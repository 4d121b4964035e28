import { createGitconfig } from "./git.js";
import { createIni } from "./lexer.js";

export type { IniOptions } from "./lexer.js";
export { createIni };

/** The lexer for INI files, with continuation lines and without inline comments. */
export const ini = /* @__PURE__ */ createIni();

/** The lexer for `.editorconfig` files, in which indents mean nothing and only `=` ends a key. */
export const editorconfig = /* @__PURE__ */ createIni({ continuations: false, delimiters: ["="] });

/** The lexer for `.npmrc` files, which also have inline comments. */
export const npmrc = /* @__PURE__ */ createIni({
  continuations: false,
  delimiters: ["="],
  inlineComments: true,
});

/** The lexer for systemd's units and settings, in which a backslash continues a value. */
export const systemd = /* @__PURE__ */ createIni({
  continuations: false,
  delimiters: ["="],
  backslashContinuations: true,
});

/** The lexer for Git's configuration files. */
export const gitconfig = /* @__PURE__ */ createGitconfig();
