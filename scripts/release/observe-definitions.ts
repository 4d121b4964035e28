// What the fields of a definition do, and what the lint makes of them.
// biome-ignore-all lint/suspicious/noExplicitAny: the package is any release, so its types are not known here
import { faultsOf, kindsOf, type Load, mapValues, thrownBy } from "./observing.js";

const Space = { match: /\s+/, skip: true };

/** Definitions, each with an input on which its field shows. */
const samples = ({ closedBy, closedByLine }: any): Record<string, [object, string | Uint8Array]> => ({
  "prefer first": [{ prefer: "first", literals: ["if"], rules: { Name: /[a-z]+/ } }, "iffy"],
  "prefer in a mode": [{ modes: { one: { prefer: "first", rules: { A: "a", Many: /a+/ } } } }, "aa"],
  lookaround: [{ rules: { Space, Call: /\w+(?= *\()/, Late: /(?<=\(a )b/, Any: /\S/ } }, "f (a b"],
  backreference: [{ rules: { Twice: /(\w+)-\1/, Any: /./ } }, "ab-aba-b"],
  followedBy: [{ rules: { Head: { match: "a", followedBy: "b" }, Any: /./ } }, "aba"],
  after: [{ rules: { First: { match: "a", after: null }, Later: { match: "a", notAfter: "Later" } } }, "aaa"],
  caseless: [{ caseless: true, literals: ["\xe9t\xe9"], fallback: "Text" }, "\xc9T\xc9!"],
  continuation: [
    { indentation: { continuation: "\\" }, rules: { Join: { match: "\\\n", skip: true }, Name: /\w+/ } },
    "a\n\\\n  b",
  ],
  closedBy: [{ rules: { Raw: { match: /#+/, scan: closedBy() } } }, "##a#b###"],
  closedByLine: [
    { rules: { Space, Here: { match: /<<\w+/, scan: closedByLine(undefined, { indented: true }) } } },
    "<<A\nAb\n A\n<<B",
  ],
  encodingOf: [{ fallback: "Text", literals: ["\u0434"], encodingOf: () => "koi8-r" }, Uint8Array.of(0xc4)],
});

function findings(load: Load) {
  const { defineLexer } = load();
  const { compareOrders, lint } = load("lint");
  const withoutMessage = ({ message, ...fields }: any) => fields;
  const faulty = defineLexer({
    literals: ["number"],
    rules: {
      number: /\d+/,
      Loud: { match: /!x/, caseless: true },
      Wide: /[\u0080-\uffff]/,
      Twice: /<(\w+)-\1/,
    },
  });
  const ordered = defineLexer({ prefer: "first", literals: ["if"], rules: { Name: /[a-z]+/ } });
  return {
    ...Object.fromEntries(lint(faulty).map((finding: any) => [finding.code, withoutMessage(finding)])),
    compareOrders: compareOrders(ordered).map(withoutMessage),
  };
}

export function observeDefinitions(load: Load) {
  const { defineLexer } = load();
  const read = ([definition, input]: [object, string | Uint8Array]) => {
    const tokens = defineLexer(definition).tokenize(input);
    return [kindsOf(tokens), ...faultsOf(tokens)];
  };
  return {
    ...mapValues(samples(load()), read),
    linear: thrownBy(() => defineLexer({ linear: true, rules: { Twice: /(\w+)-\1/ } })),
    "a stream with an endless lookbehind": thrownBy(() =>
      defineLexer({ rules: { A: /(?<=b.*)a/ } }).stream(),
    ),
    ...findings(load),
  };
}
