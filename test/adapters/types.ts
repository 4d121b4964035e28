// Checked by `npm run typecheck`: the adapters fit their hosts' typings, and keep the lexer's kinds.
import { linter } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { CstParser, type ILexingResult } from "chevrotain";
import { chevrotainLexer } from "lexwright/adapters/chevrotain";
import { lexerExtension, lintSource, needsRefresh } from "lexwright/adapters/codemirror";
import { semanticTokens } from "lexwright/adapters/lsp";
import { nearleyLexer } from "lexwright/adapters/nearley";
import { json } from "lexwright/languages/json";
import type nearley from "nearley";
import type { Connection, Range, SemanticTokensLegend } from "vscode-languageserver";

nearleyLexer(json) satisfies nearley.Lexer;
// @ts-expect-error
nearleyLexer(json).next()?.type === "Strin";

const { types, vocabulary, tokenize } = chevrotainLexer(json);
tokenize("") satisfies ILexingResult;
new (class extends CstParser {
  value = this.RULE("value", () => {
    this.CONSUME(types["{"]);
    // @ts-expect-error
    this.CONSUME(types.Strin);
  });
})(vocabulary);

EditorState.create({ extensions: [lexerExtension(json, { kinds: { null: null } }), linter(lintSource)] });
linter(lintSource, { needsRefresh });
// @ts-expect-error
lexerExtension(json, { kinds: { nul: null } });

declare const connection: Connection;
declare const range: Range;
const service = semanticTokens(json);
const document = json.document("");
service.legend satisfies SemanticTokensLegend;
connection.languages.semanticTokens.on(() => service.full("", document));
connection.languages.semanticTokens.onDelta(() => service.delta("", document, ""));
connection.languages.semanticTokens.onRange(() => service.range(document, range));
// @ts-expect-error
semanticTokens(json, { kinds: { nul: "keyword" } });
