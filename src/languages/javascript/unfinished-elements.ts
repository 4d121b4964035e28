// The hooks for half-typed JSX. They keep the stack of modes as it will be once the code is whole.
import type { Cursor, Hook, HookCursor } from "../../index.js";
import { isClosed, reportUnclosed } from "../shared/quoted.js";
import { checkString } from "./faults.js";

const isElement = (mode: string): boolean => mode === "tag" || mode === "children" || mode === "tagEnd";

/** At the end of the input, leaves the open modes, and warns if one is an element's. A template reports itself. */
export const warnOfOpenElement: Hook = (cursor) => {
  if (!cursor.atEnd) return cursor.decline();
  let isOpen = false;
  while (cursor.mode !== "main" && !(isOpen && cursor.mode === "substitution")) {
    isOpen ||= isElement(cursor.mode);
    // This ends the loop even if a parser has replaced the last mode, which cannot be left.
    cursor.setMode("main");
    cursor.pop();
  }
  if (isOpen) cursor.error("element is not closed", { code: "unclosed", severity: "warning" });
  else cursor.decline();
};

/** Changes the mode as the tags and brackets would have that an unclosed string has swallowed. */
function followMarkup(cursor: Cursor): void {
  for (const [mark] of cursor.text.matchAll(/<\/?|[/=]?>|[(){}]/g)) {
    if (mark === "}" && cursor.mode === "consequent") cursor.pop();
    if (cursor.mode === "bareValue" && /^(?:\}|\/?>)$/.test(mark)) cursor.pop();
    const { mode } = cursor;
    if (mark === "{") cursor.push(isElement(mode) ? "container" : "block");
    else if (mode === "children") {
      if (mark === "<") cursor.push("tag");
      else if (mark === "</") cursor.setMode("tagEnd");
    } else if (isElement(mode)) {
      if (mark === ">" && mode === "tag") cursor.setMode("children");
      else if (mark === ">" || mark === "/>") cursor.pop();
    } else if (mark === "(") cursor.push("parentheses");
    else if (mark === ")" ? mode === "parentheses" : mark === "}" && mode !== "main") cursor.pop();
  }
}

/** Whether a tag can go on here, after a string. A name has to stand apart. */
function continuesTag(cursor: Cursor): boolean {
  const isApart = cursor.acceptRun(/\s/) > 0;
  if (cursor.accept("/")) return cursor.accept(/[\s*/>]/);
  if (cursor.accept("{")) return cursor.accept(/[\s./]/);
  return cursor.atEnd || cursor.accept(">") || (isApart && cursor.accept(/[A-Za-z_$]|[^\0-\x7f]/));
}

/** Finishes a string that its first line does not close. The next quote may well open another attribute's string. */
export const finishJsxString: Hook = (cursor) => {
  const lineEnd = cursor.offset;
  if (cursor.previous === "=" && cursor.skipTo(cursor.text[0]!)) {
    cursor.next();
    const end = cursor.offset;
    if (continuesTag(cursor)) return cursor.moveTo(end);
  }
  cursor.moveTo(lineEnd);
  reportUnclosed(cursor, "string");
  followMarkup(cursor);
};

/** How many brackets may lie between a fault and the element that it is taken to be in. */
const MOST_BRACKETS = 4;

function isNearElement(cursor: Cursor): boolean {
  const left: string[] = [];
  for (; left.length < MOST_BRACKETS && cursor.mode !== "main" && !isElement(cursor.mode); cursor.pop())
    left.push(cursor.mode);
  const isNear = isElement(cursor.mode);
  for (const mode of left.reverse()) cursor.push(mode);
  return isNear;
}

/** Checks a string in code, which may be in the braces of an element. */
export const checkStringInJsx: Hook = (cursor) => {
  checkString(cursor);
  if (!isClosed(cursor.text) && isNearElement(cursor)) followMarkup(cursor);
};

/** Leaves the brackets that are open in an element, where its markup goes on. */
export const returnToElement: Hook = (cursor) => {
  if (!isNearElement(cursor)) return cursor.decline();
  while (!isElement(cursor.mode)) cursor.pop();
};

/** How much text a guess looks at. */
const SIGHT = 200;

function isAhead(cursor: Cursor, from: number, expected: RegExp): boolean {
  const { start, offset } = cursor;
  cursor.moveTo(from + SIGHT);
  const ahead = cursor.text.slice(from - start);
  cursor.moveTo(offset);
  return expected.test(ahead);
}

const REST_OF_TAG = /^[\s}]*(?:[\w-]+\s+)*(?:[\w-]*\/?>|\/[*/]|[\w-]+=["'{]|\{\.)/;

/** At what cannot stand in a tag: goes on where an attribute seems to lack only its `{`, and leaves the tag if not. */
export const resumeOrLeaveTag: Hook = (cursor) => {
  if (cursor.atEnd) return warnOfOpenElement(cursor);
  if (cursor.mode === "tag") {
    if (/[!%&(*+,\-\d?[\]`|=]/.test(cursor.peek())) return cursor.push("bareValue");
    if (cursor.lookingAt("}") && isAhead(cursor, cursor.start, REST_OF_TAG)) {
      cursor.kind = cursor.next();
      return;
    }
  }
  cursor.pop();
};

/** Brackets and semicolons that end some code, unless they are the last text of an element. */
const END_OF_CODE = /^(?:[ \t]*[\n\r]\s*\)|[\s),;]*\}|[\s)]*;[\n\r])(?![^<{]*<\/)/;
const endsCode = (cursor: Cursor, from: number): boolean => isAhead(cursor, from, END_OF_CODE);

/** Ends a text early. If nothing is left of it, the token only marks the place. */
function cutText(cursor: HookCursor, offset: number): void {
  cursor.moveTo(offset);
  if (offset === cursor.start) cursor.kind = "Whitespace";
}

function leaveElements(cursor: Cursor): void {
  while (cursor.mode === "children") cursor.pop();
}

/** Finishes a text from its first `>` or `}`. Babel allows both, but they are often code after an unclosed element. */
export const finishLooseText: Hook = (cursor) => {
  const { start } = cursor;
  if (
    cursor.previous === ">" &&
    /^(?:[ \t]*[\n\r]\s*\)|;\s*\})/.test(cursor.text) &&
    endsCode(cursor, start)
  ) {
    cutText(cursor, start);
    return leaveElements(cursor);
  }
  do {
    const { text, offset } = cursor;
    if (text.endsWith("/>") && endsCode(cursor, offset)) return leaveElements(cursor);
    // In the first column, this is taken for the end of the function around the element.
    if (text.endsWith("\n}") && "\n\r;)".includes(cursor.peek())) {
      if (text === "\n}") cursor.pop();
      return cutText(cursor, offset - 2);
    }
    cursor.skipToAny("<{>}");
  } while (cursor.accept(">}"));
};
