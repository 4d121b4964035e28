import type { PlainGrammar } from "./peers.js";

/** Go as a user would first write it: no inserted semicolons, and no checks. `bench/peers/go-like.re` is the same. */
export const GO_LIKE: PlainGrammar = {
  keywords:
    "break case chan const continue default defer else fallthrough for func go goto if import interface map package range return select struct switch type var".split(
      " ",
    ),
  symbols:
    "+ - * / % & | ^ << >> &^ += -= *= /= %= &= |= ^= <<= >>= &^= && || <- ++ -- == != < <= > >= = := ! ~ ... . , ; : ( ) [ ] { }".split(
      " ",
    ),
  patterns: {
    Space: /[ \t\r\n]+/,
    Identifier: /[A-Za-z_\u00aa-\ud7ff][\w\u00aa-\ud7ff]*/,
    LineComment: /\/\/[^\n]*/,
    BlockComment: /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//,
    Number: /\.?\d(?:[eEpP][+-]|[\w.])*/,
    String: /"(?:[^"\\\n]|\\.)*"/,
    RawString: /`[^`]*`/,
    Char: /'(?:[^'\\\n]|\\.)*'/,
  },
};

export const SHORT_TEXT = 'if n := len(items); n > 10 { return fmt.Errorf("%d", n) }\n\n\n';
