// The content of PostgreSQL's E'…' strings. Escapes yield bytes, which together must be UTF-8 without NUL.
import type { HookCursor } from "../../index.js";
import { ContentBuilder } from "../shared/bytes.js";
import { C_NUMERIC_ESCAPES, type Escape, Escapes, isHighHalf, isLowHalf } from "../shared/escapes.js";

const escapes = new Escapes({
  characters: { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" },
  numeric: C_NUMERIC_ESCAPES,
  othersAreThemselves: true,
  special: (text, index) =>
    text[index] === "x" && !/[\da-f]/i.test(text[index + 1] ?? "")
      ? { end: index + 1, value: "x" }
      : undefined,
});

/** Reads an escape, or the two that make a surrogate pair. */
function readEscape(content: string, start: number): Escape {
  const found = escapes.read(content, start);
  const { end, value } = found;
  const faulty = (fault: string): Escape => {
    const spelling = content.slice(start, end);
    return { end, value: spelling, fault: `escape ${spelling} ${fault}` };
  };
  if (value[0] === 0 || value === "\0") return faulty("gives NUL, which a string cannot hold");
  if (!isHighHalf(value) && !isLowHalf(value)) return found;
  const low = content[end] === "\\" ? escapes.read(content, end) : undefined;
  return low && isHighHalf(value) && isLowHalf(low.value)
    ? { end: low.end, value: `${value}${low.value}` }
    : faulty("is half of a surrogate pair, without the other half");
}

/** Reads what starts with a backslash, a quote or NUL. */
function readSpecial(content: string, start: number): Escape {
  if (content[start] === "\\") return readEscape(content, start);
  if (content[start] === "\0") return { end: start + 1, value: "\0", fault: "a string cannot hold NUL" };
  // The next quote ends a doubled quote, or opens the next part of a string that goes on in another line.
  const end = content.indexOf("'", start + 1) + 1;
  return { end, value: end === start + 2 ? "'" : "" };
}

/** The content as text, or as bytes where it is not UTF-8. `visit` sees each escape, inner quote and NUL. */
export function decodeEscapeString(
  content: string,
  visit?: (start: number, found: Escape) => void,
): string | Uint8Array {
  const built = new ContentBuilder();
  const special = /[\\'\0]/g;
  let copied = 0;
  for (let match = special.exec(content); match; match = special.exec(content)) {
    const found = readSpecial(content, match.index);
    visit?.(match.index, found);
    built.add(content.slice(copied, match.index));
    built.add(found.value);
    copied = special.lastIndex = found.end;
  }
  built.add(content.slice(copied));
  return built.finish();
}

export function checkEscapeString(cursor: HookCursor): void {
  const code = "invalid-escape";
  const offset = cursor.start + "E'".length;
  let highBytes: { start: number; end: number } | undefined;
  const decoded = decodeEscapeString(cursor.text.slice(2, -1), (index, { end, value, fault }) => {
    const start = offset + index;
    if (fault) cursor.error(fault, { code, start, end: offset + end });
    else if (typeof value !== "string" && value[0]! >= 0x80)
      highBytes = { start: highBytes?.start ?? start, end: offset + end };
  });
  if (typeof decoded !== "string") cursor.error("these bytes are not valid UTF-8", { code, ...highBytes });
}
