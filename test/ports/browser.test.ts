import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** Runs `script` with a port as `port`, among no more globals than a browser would offer. */
async function withoutNode(name, script) {
  const { outputFiles } = await build({
    entryPoints: [`src/ports/${name}/index.ts`],
    bundle: true,
    platform: "browser",
    globalName: "port",
    write: false,
  });
  const lines = [];
  const console = { error: (line) => lines.push(line) };
  runInNewContext(outputFiles[0].text + script, { TextDecoder, TextEncoder, console });
  return lines;
}

test("GScanner works without Node, and says why inputFile does not", async () => {
  const script = `
    const scanner = new port.GScanner();
    scanner.inputText("'é'");
    scanner.getNextToken();
    scanner.warn(scanner.value);
    try { scanner.inputFile(0) } catch (error) { console.error(error.message) }`;
  expect(await withoutNode("glib", script)).toEqual([
    "<memory>:1: é",
    "inputFile needs Node's file system; use inputText here",
  ]);
});

test("TextScanner works without Node", async () => {
  expect(await withoutNode("text-scanner", 'new port.TextScanner(" 0x").scan()')).toEqual([
    "<input>:1:2: hexadecimal literal has no digits",
  ]);
});
