// Chevrotain makes a type's name a key of the syntax tree, writes it unquoted into declarations, and refuses a rule
// of the same name.

const SIGNS = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~ ";
const SIGN_NAMES =
  "Bang Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen Star Plus Comma Minus Dot Slash Colon " +
  "Semicolon Less Equals Greater Question At LeftBracket Backslash RightBracket Caret Backtick LeftBrace Bar " +
  "RightBrace Tilde Space";

function spell(part: string): string {
  if (/^\w/.test(part)) return part[0]!.toUpperCase() + part.slice(1);
  return SIGN_NAMES.split(" ")[SIGNS.indexOf(part)] ?? `U${part.codePointAt(0)!.toString(16).toUpperCase()}`;
}

/** The kind if it is an identifier with a capital, or else such a name for it that is not yet `taken`, and takes it. */
export function identifierFor(kind: string, taken: Set<string>): string {
  if (/^\p{Lu}\p{ID_Continue}*$/u.test(kind)) return kind;
  let name = `${kind.replace(/\w+|\W/gu, spell)}Token`.replace(/^\d/, "_$&");
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}
