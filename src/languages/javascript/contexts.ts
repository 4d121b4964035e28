// Whether a slash divides, and whether a brace opens a block, depends on context that a parser would have. Here modes
// and `after` supply it. Each open bracket is a mode, whose closer has a rule of its own. The rule that matched the
// previous token then tells whether an operand has ended, a statement may start, or an expression must start. So a
// token such as `)`, which can mean more than one of these, has a named rule for each meaning.
import { type Hook, pattern, type RuleDefinition } from "../../index.js";
import { unclosed } from "../shared/quoted.js";
import {
  COMMENT_TO_LINE_BREAK,
  INLINE_TRIVIA,
  KEYWORDS,
  LINE_BREAK,
  PLAIN_PUNCTUATORS,
  REGEX,
  TRIVIA,
  UNCLOSED_REGEX,
  WORD_PART,
} from "./syntax.js";
import {
  GIVE_UP,
  IDENTIFIER,
  LITERALS,
  NAMES,
  TEMPLATE_CONTINUATIONS,
  TEMPLATE_STARTS,
  TRIVIA_RULES,
} from "./tokens.js";

/** After these a slash divides. The words that only strict code reserves may be names. */
// biome-ignore format: a table reads better in rows
export const OPERAND_ENDS = [
  "Name", "EscapedName", "PrivateName", "Number", "PlainString", "CheckedString", "Regex", "Template", "TemplateTail",
  "this", "super", "null", "true", "false",
  "implements", "interface", "let", "package", "private", "protected", "public", "static",
  "]", "ParenthesesEnd", "ObjectEnd", "BodyEnd", "PostfixIncrement", "PostfixDecrement", "Error",
] as const;

/** After these a slash opens a regex, a brace opens a block, and `function` and `class` declare. */
// biome-ignore format: a table reads better in rows
export const STATEMENT_STARTS = [
  null, "StatementEnd", "BlockStart", "BlockEnd", "HeadEnd", "Colon", "Label", "ModuleSource",
  "ReturnAtLineEnd", "YieldAtLineEnd", "break", "continue", "debugger",
  "else", "do", "try", "catch", "finally", "class", "import", "export", "with",
] as const;

type Rules = Readonly<Record<string, RuleDefinition>>;

/** How the three languages differ. The rules go before the common ones of their mode. */
export interface Dialect {
  readonly operandEnds: readonly string[];
  readonly statementStarts: readonly (string | null)[];
  /** Tokens that may end a type, besides those that end an operand. */
  readonly typeEnds: readonly string[];
  readonly trivia: Rules;
  readonly lineStart: Rules;
  readonly code: Rules;
  /** Rules for code inside any bracket. */
  readonly nested: Rules;
  readonly checkString: Hook;
}

/** The fields of a rule for a keyword or a punctuator. */
export const spelled = <const Spelling extends string>(spelling: Spelling) =>
  ({ match: spelling, kind: spelling }) as const;

const LINE_END = pattern`${INLINE_TRIVIA}*(?:${LINE_BREAK}|\/\/|${COMMENT_TO_LINE_BREAK})`;
const LABEL = pattern`${INLINE_TRIVIA}+${WORD_PART}`;
/** What follows `function` or `class` where it is not the name of a property. */
const HEADING = pattern`(?!${WORD_PART})\s*[^\s:?,}]`;

const keepKeyword: Hook = (cursor) => {
  if (KEYWORDS.some((keyword) => keyword === cursor.text)) cursor.kind = cursor.text;
};

function codeRules({ operandEnds, statementStarts, typeEnds, checkString }: Dialect) {
  const blockStarts = [...operandEnds, ...statementStarts, ...typeEnds, "=>"];
  const inExpression = { notAfter: [...operandEnds, ...statementStarts, ...typeEnds, "default"] };
  const heading = { ...inExpression, followedBy: HEADING, push: "heading" } as const;
  return {
    Divide: { ...spelled("/"), after: operandEnds },
    DivideAssign: { ...spelled("/="), after: operandEnds },
    Regex: { match: REGEX, notAfter: operandEnds, category: "regexp" },
    UnclosedRegex: {
      match: UNCLOSED_REGEX,
      kind: "Regex",
      notAfter: operandEnds,
      error: unclosed("regex is not closed"),
    },
    PostfixIncrement: { ...spelled("++"), after: operandEnds },
    PostfixDecrement: { ...spelled("--"), after: operandEnds },

    HeadStart: { ...spelled("("), after: ["if", "while", "with"], push: "head" },
    ForHeadStart: { ...spelled("("), after: ["for", "AwaitInFor"], push: "forHead" },
    ParenthesesStart: { ...spelled("("), push: "parentheses" },
    ParenthesesEnd: spelled(")"),
    BlockStart: { ...spelled("{"), after: blockStarts, push: "block" },
    ObjectStart: { ...spelled("{"), push: "object" },
    StatementEnd: spelled(";"),
    ConditionEnd: { ...spelled("?"), push: "consequent" },
    Colon: spelled(":"),

    Dot: { ...spelled("."), push: "member" },
    OptionalDot: { match: /\?\.(?![\d([<])/, kind: "?.", category: "punctuation", push: "member" },
    OptionalBracket: { ...spelled("?."), followedBy: /[([<]/ },

    FunctionExpression: { ...spelled("function"), ...heading },
    ClassExpression: { ...spelled("class"), ...heading },
    AsyncInExpression: {
      ...IDENTIFIER,
      ...inExpression,
      match: "async",
      followedBy: pattern`${INLINE_TRIVIA}+function`,
    },
    AwaitInFor: { ...spelled("await"), after: "for" },
    ReturnAtLineEnd: { ...spelled("return"), followedBy: LINE_END },
    YieldAtLineEnd: { ...spelled("yield"), followedBy: LINE_END },
    BreakToLabel: { ...spelled("break"), followedBy: LABEL, push: "label" },
    ContinueToLabel: { ...spelled("continue"), followedBy: LABEL, push: "label" },
    From: { ...IDENTIFIER, match: "from", followedBy: pattern`${TRIVIA}*["']` },
    ModuleSource: { ...LITERALS.PlainString, after: ["From", "import"] },

    ...NAMES,
    ...LITERALS,
    CheckedString: { ...LITERALS.CheckedString, scan: checkString },
    ...TEMPLATE_STARTS,
  } as const;
}

export const NESTED_CODE = ["nested", "code"] as const;

const givenUpAt = (closers: RegExp) => ({ ...GIVE_UP, followedBy: closers });
export const AT_ANY_CLOSER = givenUpAt(/[;)}]/);
const AT_STATEMENT_END = givenUpAt(/[;}]/);

/** The modes that all three languages have. */
export function modesOf<const D extends Dialect>(dialect: D) {
  const { operandEnds, typeEnds } = dialect;
  return {
    // A brace that closes nothing is no lexical error, so the last mode is never popped.
    main: { include: "code", rules: { BlockEnd: spelled("}") } },
    /** Also the body of an arrow function or a declaration. */
    block: { include: NESTED_CODE, rules: { BlockEnd: { ...spelled("}"), pop: true } } },
    /** A function or class expression, up to its body. */
    heading: {
      include: NESTED_CODE,
      rules: {
        BlockStart: { ...spelled("{"), after: [...operandEnds, ...typeEnds, "}", "class"], next: "body" },
        Unfinished: AT_ANY_CLOSER,
      },
    },
    body: { include: NESTED_CODE, rules: { BodyEnd: { ...spelled("}"), pop: true } } },
    object: {
      include: NESTED_CODE,
      rules: {
        // After a parenthesis, a colon opens a method's return type.
        PropertyColon: { ...spelled(":"), notAfter: ")" },
        ObjectEnd: { ...spelled("}"), pop: true },
      },
    },
    parentheses: {
      include: NESTED_CODE,
      rules: { ParenthesesEnd: { ...spelled(")"), pop: true }, Unfinished: AT_STATEMENT_END },
    },
    /** The parentheses of `if`, `while` and `with`. */
    head: {
      include: NESTED_CODE,
      rules: { HeadEnd: { ...spelled(")"), pop: true }, Unfinished: AT_STATEMENT_END },
    },
    forHead: {
      include: NESTED_CODE,
      rules: {
        Of: { ...IDENTIFIER, match: "of", after: ["Name", "EscapedName", "PrivateName", "]", "}", ")"] },
        // At the end of a line, a semicolon may well end a statement that follows an unfinished head.
        ClauseEnd: { ...spelled(";"), followedBy: /./ },
        HeadEnd: { ...spelled(")"), pop: true },
        Unfinished: givenUpAt(/\}/),
      },
    },
    /** Between `?` and `:`. */
    consequent: {
      include: NESTED_CODE,
      rules: { ConsequentEnd: { ...spelled(":"), pop: true }, Unfinished: AT_ANY_CLOSER },
    },
    substitution: { include: NESTED_CODE, rules: TEMPLATE_CONTINUATIONS },

    /** After a dot, no word is a keyword. */
    member: {
      include: "trivia",
      rules: {
        Name: { ...NAMES.Name, pop: true },
        EscapedName: { ...NAMES.EscapedName, pop: true },
        PrivateName: { ...NAMES.PrivateName, pop: true },
        EscapedPrivateName: { ...NAMES.EscapedPrivateName, pop: true },
        Unfinished: GIVE_UP,
      },
    },
    label: {
      include: "trivia",
      rules: {
        Label: { ...NAMES.Name, scan: keepKeyword, pop: true },
        EscapedLabel: { ...NAMES.EscapedName, pop: true },
        Unfinished: GIVE_UP,
      },
    },
    /** For one token that starts a statement because it starts a line. */
    lineStart: {
      rules: {
        ...(dialect.lineStart as D["lineStart"]),
        PrefixIncrement: { ...spelled("++"), pop: true },
        PrefixDecrement: { ...spelled("--"), pop: true },
        Regex: { match: REGEX, pop: true },
        ...TRIVIA_RULES,
      },
    },
    /** For a parser to split `>>`, `>=` or `<<` with `rescan`. */
    angleBracket: { manual: true, literals: ["<", ">"] },

    nested: { rules: dialect.nested as D["nested"] },
    code: {
      include: "trivia",
      rules: { ...(dialect.code as D["code"]), ...codeRules(dialect) },
      literals: [...KEYWORDS, ...PLAIN_PUNCTUATORS],
    },
    trivia: { rules: { ...(dialect.trivia as D["trivia"]), ...TRIVIA_RULES } },
  } as const;
}
