// The mysql client's DELIMITER. The client cuts a script at the delimiter wherever it stands outside quotes and
// comments, even inside a word. While the delimiter is not `;`, it is the data of a mode that watches for it: each
// rule there takes a token that might hold it, and its hook declines where it does not.

import { type HookCursor, pattern } from "../../index.js";
import { WHITESPACE } from "../shared/whitespace.js";
import { LETTER_OR_DIGIT, WORD_CHARACTER } from "./common.js";
import { MYSQL_LITERALS, MYSQL_OPERATOR } from "./mysql.js";

/** What the modes must know of the lexer that has them. */
export interface Host<Home extends string> {
  /** The mode for statements that end with `;`. */
  readonly home: Home;
  readonly keywords: readonly string[];
  /** The host's further literals that may serve as a delimiter. */
  readonly spellings?: readonly string[];
}

/** The client drops the rest. */
const LONGEST_DELIMITER = 15;
/** Nearly all delimiters start with one of these, and then few tokens need a hook. */
const USUAL_START = /^(?:[$/|]|;\S)/;
/** What follows a cut is read again, so a word with more after it stays whole. That keeps the time linear. */
const LONGEST_REST = 100;
const DELIMITER = { kind: "Delimiter", category: "punctuation" } as const;

export const DELIMITER_ARGUMENT = /'[^'\r\n]+'|"[^"\r\n]+"|`[^`\r\n]+`|[^ \t-\r]+/u;

export const delimiterAt = (cursor: HookCursor): string => (cursor.data as string | undefined) ?? ";";

export function setDelimiter(cursor: HookCursor, home: string, argument: string): void {
  const delimiter = argument.replace(/^(['"`])(.+)\1$/, "$2").slice(0, LONGEST_DELIMITER);
  if (delimiter === ";") cursor.setMode(home);
  else cursor.setMode(USUAL_START.test(delimiter) ? "usualDelimiter" : "anyDelimiter", delimiter);
}

function scanDelimiter(cursor: HookCursor): void {
  cursor.moveTo(cursor.start);
  if (!cursor.acceptText(delimiterAt(cursor))) cursor.decline();
}

/** A hook for a word, a variable, or a point and a word. The token ends at the delimiter, or is the delimiter. */
const cutAtDelimiter = (keywords: readonly string[]) => (cursor: HookCursor) => {
  const end = cursor.offset;
  const delimiter = delimiterAt(cursor);
  cursor.moveTo(cursor.start);
  while (cursor.offset < end && !cursor.lookingAt(delimiter)) cursor.next();
  if (cursor.offset === end || end - cursor.offset > LONGEST_REST) return cursor.decline();
  if (cursor.offset === cursor.start) return void cursor.acceptText(delimiter);
  const { text } = cursor;
  // A number with an exponent ends by itself.
  if (/^\d+e\d+\D/i.test(text)) return cursor.decline();

  if (text[0] === ".") {
    // The server's rule for the point would enter `member`, which does not watch for the delimiter.
    cursor.moveTo(cursor.start + 1);
    cursor.kind = ".";
  } else if (text[0] === "@") cursor.kind = "Variable";
  else if (cursor.previous === ".") cursor.kind = "Identifier";
  else if (/^(?:\d+(?:[eE]\d+)?|0x[\da-fA-F]+|0b[01]+)$/.test(text)) cursor.kind = "Number";
  else cursor.kind = keywords.includes(text.toLowerCase()) ? "Keyword" : "Identifier";
};

const inWordRule = (keywords: readonly string[], word: RegExp, variable: RegExp) =>
  ({
    ...DELIMITER,
    match: pattern`(?:@@|(?<=${WORD_CHARACTER})\.|\.(?!\d))?${word}|@${variable}`,
    scan: cutAtDelimiter(keywords),
  }) as const;

/** For `END$$`. It stands in the home mode, since modes that share their code are fast only with one loop for words. */
export const dollarInWord = (keywords: readonly string[]) =>
  inWordRule(
    keywords,
    pattern`${LETTER_OR_DIGIT}*\$${WORD_CHARACTER}*`,
    pattern`(?:${LETTER_OR_DIGIT}|\.)*\$(?:${WORD_CHARACTER}|\.)*`,
  );

/** The mode `newDelimiter` reads the command's argument. */
export function delimiterModes<const Home extends string>({ home, keywords, spellings = [] }: Host<Home>) {
  const atStart = (...match: (string | RegExp)[]) => ({ ...DELIMITER, match, scan: scanDelimiter }) as const;
  return {
    newDelimiter: {
      rules: {
        Whitespace: { ...WHITESPACE, match: /[ \t\v\f]+/ },
        NewDelimiter: {
          ...DELIMITER,
          match: DELIMITER_ARGUMENT,
          scan(cursor: HookCursor) {
            if (cursor.text === ";") cursor.kind = ";";
            setDelimiter(cursor, home, cursor.text);
          },
        },
      },
    },
    usualDelimiter: {
      rules: {
        Delimiter: atStart(/\/|\|\|?|;\S/, ...spellings.filter((spelling) => USUAL_START.test(spelling))),
      },
      include: home,
    },
    anyDelimiter: {
      rules: {
        DelimiterInWord: inWordRule(
          keywords,
          pattern`${WORD_CHARACTER}+`,
          pattern`(?:${WORD_CHARACTER}|\.)+`,
        ),
        // Only a literal can win a tie against a literal.
        Delimiter: atStart(
          pattern`@@|${MYSQL_OPERATOR}|[^ \t-\r]`,
          ...MYSQL_LITERALS,
          "?",
          "#",
          ...spellings,
        ),
      },
      include: home,
    },
  } as const;
}
