import type { EditorState } from "@codemirror/state";
import { type Lexer, type ScanOptions, Source } from "lexwright";
import { type Language, languageForFile } from "lexwright/languages";
import { type Choice, packOf, packs, presets } from "./choices.js";
import { byId, debounced, element, stored } from "./dom.js";
import { replaceText } from "./editor.js";
import { messageOf } from "./format.js";
import { loadRules } from "./load-rules.js";
import { RulesPane } from "./rules-pane.js";
import { TextPane } from "./text-pane.js";

const MEGABYTE = 1_000_000;

const [menu, engine, theme] = ["lexer", "engine", "theme"].map((id) => byId<HTMLSelectElement>(id)) as [
  HTMLSelectElement,
  HTMLSelectElement,
  HTMLSelectElement,
];
const trivia = byId<HTMLInputElement>("trivia");
const file = byId<HTMLInputElement>("file");

const text = new TextPane();
const loadSoon = debounced(250, load);
const rules = new RulesPane(() => {
  const source = rules.view.state.doc.toString();
  stored.set(`rules:${choice.name}`, "rules" in choice && source !== choice.rules ? source : undefined);
  // A load that is under way is of the rules before this edit.
  lastLoad++;
  loadSoon();
});

/** The editors of the choices visited so far, with their edits and histories. */
const visited = new Map<Choice, { text: EditorState; rules: EditorState }>();
let choice = choiceNamed(location.hash.slice(1));
let lexer: Lexer | undefined;
/** Counts loads, so that a slow one cannot replace a later one. */
let lastLoad = 0;

function choiceNamed(name: string): Choice {
  return [...presets, ...packs].find((known) => known.name === name) ?? presets[0]!;
}

function applyLexer(): void {
  const options = { engine: engine.value, trivia: trivia.checked || undefined } as ScanOptions;
  if (lexer) text.setLexer(lexer, options);
}

async function load(): Promise<void> {
  const thisLoad = ++lastLoad;
  const result =
    "rules" in choice
      ? await loadRules(rules.view.state.doc.toString())
      : await choice.load().then(
          (lexer) => ({ lexer }),
          (error) => ({ failure: { message: messageOf(error) } }),
        );
  if (thisLoad !== lastLoad) return;
  if ("failure" in result) return rules.showFailure(result.failure, lexer !== undefined);
  lexer = result.lexer;
  applyLexer();
  if ("load" in choice) rules.showPack(choice.name, lexer);
  // Lint can take a while, so the tokens are painted first.
  requestAnimationFrame(() => setTimeout(() => thisLoad === lastLoad && rules.showLint(result.lexer)));
}

function showChoice(): void {
  const states = visited.get(choice);
  const source = "rules" in choice ? (stored.get(`rules:${choice.name}`) ?? choice.rules) : undefined;
  menu.value = choice.name;
  lexer = undefined;
  text.setState(states?.text ?? text.newState(choice.sample));
  rules.setState(source === undefined ? undefined : (states?.rules ?? rules.newState(source)));
  void load();
}

function choose(name: string): void {
  visited.set(choice, { text: text.view.state, rules: rules.view.state });
  choice = choiceNamed(name);
  history.replaceState(null, "", `#${choice.name}`);
  showChoice();
}

/** While a pack is chosen, a file's name may choose another. A user's own rules stay. */
async function open(opened: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await opened.arrayBuffer());
    const language = languageForFile(opened.name);
    // A dialect that no file name selects, such as LuaJIT, stays chosen for the files of its pack.
    const stays = (chosen: Language) => chosen.extensions.length === 0 && packOf(chosen) === packOf(language);
    if (language && "load" in choice && !stays(choice)) choose(language.name);
    // A pack may know how its files name their encoding.
    const source = "load" in choice ? (await choice.load()).scanner(bytes).source : new Source(bytes);
    replaceText(text.view, source.text);
  } catch (error) {
    text.fail(`${opened.name} cannot be opened: ${messageOf(error)}`);
  }
}

function applyTheme(): void {
  document.documentElement.dataset.theme = theme.value;
  stored.set("theme", theme.value);
}

for (const [label, choices] of [
  ["Your own rules", presets],
  ["Language packs", packs],
] as const) {
  const options = choices.map(({ name, title }) => element("option", { value: name }, title));
  menu.append(element("optgroup", { label }, ...options));
}
menu.onchange = () => choose(menu.value);
window.onhashchange = () => choose(location.hash.slice(1));
engine.onchange = trivia.onchange = applyLexer;
theme.onchange = applyTheme;
byId("open").onclick = () => file.click();
file.onchange = () => {
  if (file.files?.[0]) void open(file.files[0]);
  file.value = "";
};
byId("grow").onclick = () => {
  const unit = text.view.state.doc.toString() || choice.sample;
  if (unit && unit.length < MEGABYTE) replaceText(text.view, unit.repeat(Math.ceil(MEGABYTE / unit.length)));
};
byId("reset-text").onclick = () => replaceText(text.view, choice.sample);
byId("reset-rules").onclick = () => "rules" in choice && replaceText(rules.view, choice.rules);

theme.value = stored.get("theme") ?? "system";
applyTheme();
showChoice();
