// What the stand-ins for moo and Chevrotain give. Their messages are the originals', so they are recorded too.
// biome-ignore-all lint/suspicious/noExplicitAny: the package is any release, so its types are not known here
import { createToken } from "chevrotain";
import { kindsOf, type Load } from "./observing.js";

function moo(load: Load) {
  const { default: whole, compile, error, fallback, keywords, states } = load("compat/moo");
  const fieldsOf = ({ toString: _, ...fields }: any) => fields;
  const lexer = states({
    main: {
      space: { match: /\s+/, lineBreaks: true },
      name: { match: /[a-z]+/, type: keywords({ keyword: "if" }) },
      number: { match: /\d+/, value: Number },
      open: { match: "{", push: "inner" },
      bad: error,
    },
    inner: { close: { match: "}", pop: 1 }, text: fallback },
  });
  const tokens = Array.from(lexer.reset("if\n1{a}?"), fieldsOf);
  const { line, col, state, stack } = lexer.save();
  const resumed = lexer.reset("b}", { line: 3, col: 5, state: "inner", stack: ["main"] }).next();
  return {
    "moo default": Object.fromEntries(Object.keys(whole).map((name) => [name, true])),
    "moo tokens": tokens,
    "moo save": { line, col, state, stack },
    "moo reset": fieldsOf(resumed),
    "moo formatError": lexer.formatError(resumed, "oops"),
    "moo list": Array.from(
      compile([{ type: "a", match: "a" }])
        .clone()
        .reset("a"),
      fieldsOf,
    ),
    "moo lexer": kindsOf(lexer.lexer.tokenize("if a")),
  };
}

function chevrotain(load: Load) {
  const { Lexer } = load("compat/chevrotain");
  const Name = createToken({ name: "Name", pattern: /[a-z]+/ });
  const main = [
    createToken({ name: "Space", pattern: /\s+/, group: Lexer.SKIPPED }),
    createToken({ name: "Note", pattern: /#.*/, group: "notes" }),
    createToken({ name: "Abstract", pattern: Lexer.NA }),
    createToken({ name: "If", pattern: "if", longer_alt: Name }),
    createToken({ name: "Open", pattern: "{", push_mode: "inner" }),
    Name,
  ];
  const inner = [
    createToken({ name: "Close", pattern: "}", pop_mode: true }),
    createToken({
      name: "Digit",
      pattern: (text, at) => (text[at] === "1" ? ["1"] : null),
      line_breaks: false,
    }),
  ];
  const definition = { modes: { main, inner }, defaultMode: "main" };
  const fieldsOf = ({ tokenType, tokenTypeIdx, ...fields }: any) => ({ ...fields, type: tokenType.name });
  const read = (config: object, text: string, mode?: string) => {
    const { tokens, groups, errors } = new Lexer(definition, config).tokenize(text, mode);
    return { tokens: tokens.map(fieldsOf), notes: groups.notes.map(fieldsOf), errors };
  };
  const faulty = new Lexer([Name, { name: "Missing" }], { deferDefinitionErrorsHandling: true });
  return {
    "chevrotain tokens": read({}, "if #c\niffy{1}?"),
    "chevrotain onlyOffset": read({ positionTracking: "onlyOffset" }, "a"),
    "chevrotain without recovery": read({ recoveryEnabled: false }, "a ? b"),
    "chevrotain first mode": read({}, "1}", "inner"),
    "chevrotain definition errors": faulty.lexerDefinitionErrors.map(({ type }: any) => type),
    "chevrotain lexer": kindsOf(new Lexer(definition).lexer.tokenize("if iffy")),
  };
}

export const observeStandIns = (load: Load) => ({ ...moo(load), ...chevrotain(load) });
