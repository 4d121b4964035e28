// Bun, Deno and workerd, from npm. None of them is given a socket or fetches anything.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { hostModules } from "../../scripts/tool-chains.js";
import { attempt, installed, project, run, standalone } from "./support.js";

/** The program in the package for this platform, which npm chose from a scope. */
function programIn(scope, path) {
  const folder = join(hostModules(), scope);
  return readdirSync(folder)
    .map((name) => join(folder, name, path))
    .find((file) => existsSync(file));
}

/** `survey` gives, for each engine, a digest of the tokens of a text that is long enough for `auto` to compile. */
const SURVEY = `${standalone.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n")}
  import { go } from "lexwright/languages/go";
  const bytes = new TextEncoder().encode('größe := "naïve 😀" // 日本語\\n𝒳 += 1.5 § plain\\n'.repeat(50_000));
  function digest(engine) {
    let hash = 0;
    for (const { kind, start, end } of go.tokenize(bytes, { engine }))
      hash = (Math.imul(hash, 31) + kind.length + kind.charCodeAt(0) + 7 * start + end) | 0;
    return hash;
  }
  export function survey() {
    return JSON.stringify(Object.fromEntries(["table", "auto", "wasm"].map((engine) => {
      try { return [engine, digest(engine)]; } catch ({ message }) { return [engine, message]; }
    })));
  }`;

const folder = project({
  "survey.mjs": SURVEY,
  "main.mjs": 'import { survey } from "./survey.mjs"; console.log(survey());',
  "copies.cjs":
    'import("lexwright").then(({ Source }) => console.log(Source === require("lexwright").Source));',
  "worker.mjs":
    'import { survey } from "./survey.mjs"; export default { test() { console.log(survey()); } };',
  "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (modules = [(name = "main", esModule = embed "bundle.mjs")], compatibilityDate = "2025-01-01")),
      (name = "internet", network = (allow = [])),
    ]);`,
});

let digest = Number.NaN;
beforeAll(() => {
  digest = JSON.parse(run(folder, process.execPath, "main.mjs")).table;
  expect(digest).toBeTypeOf("number");
});

test.for([
  ["Bun", "@oven", "bin/bun", ["--no-install"]],
  ["Deno", "@deno", "deno", ["run", "--cached-only", "--no-lock", `--allow-read=${installed}`]],
])("%s gives Node's tokens on both engines, and one copy of the classes", ([, scope, path, flags]) => {
  const output = (script) => JSON.parse(run(folder, programIn(scope, path), ...flags, script));
  expect(output("main.mjs")).toEqual({ table: digest, auto: digest, wasm: digest });
  expect(output("copies.cjs")).toBe(true);
});

test("workerd, which compiles no WebAssembly at run time, gives Node's tokens on the table engine", async () => {
  await build({
    entryPoints: [join(folder, "worker.mjs")],
    outfile: join(folder, "bundle.mjs"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  const { status, stdout, stderr } = attempt(
    folder,
    programIn("@cloudflare", "bin/workerd"),
    "test",
    "workerd.capnp",
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(/\{"table".*\}/.exec(stdout + stderr)[0])).toEqual({
    table: digest,
    auto: digest,
    wasm: expect.stringContaining("the wasm engine cannot run here"),
  });
});
