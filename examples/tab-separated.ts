// Reads tab-separated values with TextScanner and prints each row as JSON: npx tsx examples/tab-separated.ts [FILE]
import { openSync, readSync } from "node:fs";
import { EOF, Ident, type Reader, ScanIdents, TextScanner } from "lexwright/text-scanner";

const TAB = 9;
const LF = 10;
const CR = 13;

/** Yields each row as it is read. Rows end in LF, CRLF or CR, and a field may be empty. */
export function* readRows(input: string | Uint8Array | Reader, filename = ""): Generator<string[]> {
  // With no white space and a predicate that takes all but the separators, each field is one identifier.
  const scanner = new TextScanner(input, {
    filename,
    mode: ScanIdents,
    whitespace: "",
    isIdentRune: (ch) => ch !== TAB && ch !== LF && ch !== CR,
  });
  while (scanner.peek() !== EOF) {
    const row: string[] = [];
    let token: number;
    do {
      token = scanner.scan();
      row.push(token === Ident ? scanner.tokenText() : "");
      if (token === Ident) token = scanner.scan();
    } while (token === TAB);
    if (token === CR && scanner.peek() === LF) scanner.next();
    yield row;
  }
}

const SAMPLE = "city\tcountry\tnote\nSão Paulo\tBrazil\t\nZürich\t\ton a lake\n";

if (process.argv[1] === import.meta.filename) {
  const path = process.argv[2];
  const fd = path === undefined ? undefined : openSync(path, "r");
  const input = fd === undefined ? SAMPLE : (buffer: Uint8Array) => readSync(fd, buffer);
  for (const row of readRows(input, path)) console.log(JSON.stringify(row));
}
