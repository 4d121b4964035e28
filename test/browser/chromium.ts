import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { bundle, type Site, serve } from "../../scripts/site.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** Starts the browser that $CHROMIUM names, or else the one on the PATH. */
export function launch() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error("the browser tests need Chromium on the PATH, or its path in $CHROMIUM");
  const args = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (name) => `--disable-${name}`,
  );
  return chromium.launch({ executablePath, args });
}

/** Serves a site and opens it. The test fails on an uncaught error, or on a request to anywhere else. */
export async function visit(browser: Browser, site: Site, { hash = "", policy = "" } = {}) {
  const server = await serve(site, 0, policy ? { "Content-Security-Policy": policy } : {});
  const page = await browser.newPage({ viewport: { width: 1440, height: 820 } });
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, "")
        .startsWith(server.url)
    )
      faults.push(`request for ${request.url()}`);
  });
  onTestFinished(async () => {
    await page.close();
    server.close();
    expect(faults).toEqual([]);
  });
  await page.goto(server.url + hash);
  return page;
}

export async function librarySite(): Promise<Site> {
  const site = await bundle({ library: "test/browser/library-page.ts", glib: "lexwright/glib" });
  return site.set(
    "index.html",
    '<!doctype html><script type="module" src="library.js"></script><body></body>',
  );
}
