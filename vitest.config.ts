import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./scripts/entry-points.js";

export default defineConfig({
  resolve: {
    alias: Object.entries(entryPoints).map(([name, file]) => ({
      find: new RegExp(`^${name}$`),
      replacement: resolve(file),
    })),
  },
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    // Loading the source and warming it up again for each file would take longer than the tests. So a worker's
    // files share their modules, and whatever a test replaces is put back before the next.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // The tests make much short-lived garbage, which a larger young generation collects less often.
    execArgv: ["--min-semi-space-size=32", "--max-semi-space-size=32"],
    experimental: { fsModuleCache: true, fsModuleCachePath: ".cache/vitest" },
    // The built package is run as it is.
    server: { deps: { external: [/\/dist\//] } },
    // No test uses the network, and Node reads these certificates at the start of every process that a test spawns.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
});
