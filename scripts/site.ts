// Bundles pages for the browser from the sources, and serves them from memory.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, relative, resolve } from "node:path";
import { build } from "esbuild";
import { entryPoints } from "./entry-points.js";

/** Files by their names. */
export type Site = Map<string, Uint8Array | string>;

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

export async function bundle(
  entries: Record<string, string>,
  define: Record<string, string> = {},
): Promise<Site> {
  const { outputFiles } = await build({
    entryPoints: entries,
    alias: Object.fromEntries(Object.entries(entryPoints).map(([name, file]) => [name, resolve(file)])),
    define,
    outdir: "site",
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    logLevel: "warning",
  });
  return new Map(outputFiles.map(({ path, contents }) => [relative("site", path), contents]));
}

function textsIn(folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return JSON.stringify(
    Object.fromEntries(files.map(({ name }) => [name, readFileSync(`${folder}/${name}`, "utf8")])),
  );
}

export async function buildPlayground(): Promise<Site> {
  const site = await bundle(
    { main: "playground/src/main.ts", lexwright: "playground/src/lexwright.ts" },
    { PRESETS: textsIn("playground/presets"), SAMPLES: textsIn("examples/languages") },
  );
  for (const name of ["index.html", "style.css", "icon.svg"])
    site.set(name, readFileSync(`playground/${name}`));
  return site;
}

/** Serves a site on the loopback address. Port 0 takes any free port. */
export function serve(site: Site, port = 0, headers = {}): Promise<{ url: string; close(): void }> {
  const server = createServer(({ url = "/" }, response) => {
    const name = url.split("?")[0]!.slice(1) || "index.html";
    const file = site.get(name);
    if (file === undefined) response.writeHead(404).end("not found");
    else response.writeHead(200, { "Content-Type": CONTENT_TYPES[extname(name)], ...headers }).end(file);
  });
  const close = () => void server.close().closeAllConnections();
  return new Promise((listening, failed) => {
    server.on("error", failed).listen(port, "127.0.0.1", () => {
      listening({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close });
    });
  });
}
