// INI by state functions: each one emits some tokens and returns the function that goes on.
//   npx tsx examples/ini-by-hand.ts
import { defineStateLexer, formatDiagnostic, type StateFunction } from "lexwright";

const kinds = ["[", "Section", "]", "Key", "=", "Value"] as const;
type State = StateFunction<(typeof kinds)[number]>;

const lineStart: State = (cursor) => {
  cursor.skipWhitespace();
  if (cursor.atEnd) return null;
  if (!cursor.accept("[")) return key;
  cursor.emit("[");
  return section;
};

const section: State = (cursor) => {
  if (cursor.skipToAny("]\r\n") !== "]") {
    cursor.fail('the section name has no "]"');
    return lineStart;
  }
  cursor.emit("Section");
  cursor.next();
  cursor.emit("]");
  return lineStart;
};

const key: State = (cursor) => {
  if (cursor.skipToAny("=\r\n") !== "=") {
    cursor.fail('the key has no "="');
    return lineStart;
  }
  cursor.emit("Key");
  cursor.next();
  cursor.emit("=");
  return value;
};

const value: State = (cursor) => {
  cursor.skipToAny("\r\n");
  cursor.emit("Value");
  return lineStart;
};

const ini = defineStateLexer({ kinds, start: lineStart });

const tokens = ini.tokenize("[user]\nname=Zoë\nverbose\nshell=fish\n", { name: "settings.ini" });
console.log([...tokens].join(" "));
for (const error of tokens.errors) console.log(formatDiagnostic(error));
