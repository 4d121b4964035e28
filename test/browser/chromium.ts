import type { Browser } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { bundle, type Site, serve } from "../../scripts/site.js";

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
