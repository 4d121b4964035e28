// The tokens of a full parse by Babel, in the kinds of the JavaScript packs.
import { createRequire } from "node:module";
import { join } from "node:path";

const PLUGINS = {
  javascript: ["jsx"],
  flow: ["jsx", ["flow", { all: true }]],
  typescript: ["typescript"],
  tsx: ["typescript", "jsx"],
};

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while with yield
  implements interface let package private protected public static`.split(/\s+/),
);

const KIND_OF_LABEL = {
  num: "Number",
  bigint: "Number",
  regexp: "Regex",
  jsxName: "JsxName",
  jsxText: "JsxText",
};

export function dialectOf(path, text) {
  if (/\.(?:[cm]?ts|tsx)$/.test(path)) return path.endsWith("x") ? "tsx" : "typescript";
  return path.endsWith(".flow") || /^[\s/*]*@flow\b/m.test(text) ? "flow" : "javascript";
}

function parse(parser, path, text) {
  for (const sourceType of ["module", "script"]) {
    for (const decorators of ["decorators", "decorators-legacy"]) {
      const plugins = PLUGINS[dialectOf(path, text)].map((name) =>
        name === "typescript" ? [name, { dts: /\.d\.[cm]?ts$/.test(path) }] : name,
      );
      try {
        return parser.parse(text, {
          sourceType,
          plugins: [...plugins, decorators, "decoratorAutoAccessors"],
          tokens: true,
          attachComment: false,
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
        });
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
  }
  return undefined;
}

/** The starts of the strings that are the values of JSX attributes, and of the angle brackets of tags. */
function placesInTags(program) {
  const places = new Set();
  const pending = [program];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node.type === "JSXAttribute" && node.value) places.add(node.value.start);
    if (/^JSX(?:Opening|Closing)/.test(node.type)) places.add(node.start).add(node.end - 1);
    for (const child of Object.values(node).flat()) if (child?.type) pending.push(child);
  }
  return places;
}

const ANGLE_RUN = /^(?:<<?=?|>{1,3}=?)$/;

function convert({ tokens, program }, text, hasTags) {
  const inTags = hasTags ? placesInTags(program) : new Set();
  const result = [];
  const interpreter = program.interpreter;
  if (interpreter && tokens[0].start !== 0) result.push(["Comment", 0, interpreter.end]);
  let previous = "";
  for (let index = 0; index < tokens.length; index++) {
    const { type, start, end, value } = tokens[index];
    const spelling = text.slice(start, end);
    const last = result.at(-1);
    if (typeof type === "string" || type.label === "#!...") {
      result.push(["Comment", start, end]);
      continue;
    }
    if (type.label === "eof") break;
    if (type.label === "template") {
      // Babel gives the opener, the text and the closer one by one.
      const closer = tokens[++index];
      const [isFirst, isLast] = [last[0] === "`", text[closer.start] === "`"];
      const kind = isFirst
        ? isLast
          ? "Template"
          : "TemplateHead"
        : isLast
          ? "TemplateTail"
          : "TemplateMiddle";
      result[result.length - 1] = [kind, last[1], closer.end, value ?? undefined];
    } else if (type.label === "#") {
      result.push(["PrivateName", start, tokens[++index].end]);
    } else if (type.label === "string") {
      result.push(inTags.has(start) ? ["JsxString", start, end] : ["String", start, end, value]);
    } else if (type.label === "num") {
      result.push(["Number", start, end, value]);
    } else if (type.label === "{|" || type.label === "|}") {
      // Flow has no tokens of its own in the pack, where the bars of `{||}` make one `||`.
      const isEmpty = last?.[0] === "|" && last[2] === start;
      const first = isEmpty ? ["||", result.pop()[1], start + 1] : [spelling[0], start, start + 1];
      result.push(first, [spelling[1], start + 1, end]);
    } else if (spelling.startsWith("@@") && type.label === "name") {
      result.push(["@", start, start + 1], ["@", start + 1, start + 2], ["Identifier", start + 2, end]);
    } else if (KIND_OF_LABEL[type.label]) {
      result.push([KIND_OF_LABEL[type.label], start, end]);
    } else if (type.label === "name" || type.keyword) {
      const isKeyword = RESERVED.has(spelling) && previous !== "." && previous !== "?.";
      result.push([isKeyword ? spelling : "Identifier", start, end, value]);
    } else if (
      last?.[2] === start &&
      ANGLE_RUN.test(last[0] + spelling) &&
      !inTags.has(last[1]) &&
      !inTags.has(start)
    ) {
      // In types Babel splits what the packs give as the longest match.
      result[result.length - 1] = [last[0] + spelling, last[1], end];
    } else {
      result.push([spelling, start, end]);
    }
    previous = result.at(-1)[0];
  }
  return result;
}

/** Gives a function from a file to its `[kind, start, end, value?]`, or to `undefined` if Babel cannot parse it. */
export function babelTokenizer(folder) {
  const parser = createRequire(join(folder, "index.js"))("@babel/parser");
  return (path, text) => {
    const file = parse(parser, path, text);
    return (
      file &&
      convert(
        file,
        text,
        file.tokens.some(({ type }) => type.label === "jsxTagStart"),
      )
    );
  };
}

/** Describes the first place where a lexer departs from the expected tokens, if there is one. */
export function firstDifference(lexer, text, expected) {
  const tokens = lexer.tokenize(text);
  const index = expected.findIndex(
    (token, at) =>
      at >= tokens.length ||
      tokens.kindAt(at) !== token[0] ||
      tokens.startAt(at) !== token[1] ||
      tokens.endAt(at) !== token[2] ||
      (token.length > 3 && tokens.at(at).value !== token[3]),
  );
  if (index < 0)
    return tokens.length > expected.length ? "there are tokens too many" : tokens.errors[0]?.message;
  const [kind, start, end] = expected[index];
  const context = JSON.stringify(text.slice(Math.max(0, start - 60), start + 40));
  return `${kind} at ${start}-${end} was read as ${String(tokens.at(index)).slice(0, 60)}, in ${context}`;
}
