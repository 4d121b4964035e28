// The compilers, test runners and hosts that the package is held to. Each function gives a `node_modules` folder.
import { join } from "node:path";
import { npmPackages } from "./outside-packages.js";

const modulesOf = (name: string, versions: Record<string, string>) =>
  join(npmPackages(name, versions), "node_modules");

/** The oldest TypeScript that the manual promises, and the last of its line. */
export const TYPESCRIPT_5 = { oldest: "5.4.2", latest: "5.9.3" } as const;

export const typescriptModules = (version: string): string =>
  modulesOf(`typescript-${version}`, { typescript: version });

export const jestModules = (version: string): string =>
  modulesOf(`jest-${version}`, {
    jest: version,
    "jest-environment-jsdom": version,
    "ts-jest": "29.4.15",
    typescript: TYPESCRIPT_5.latest,
  });

export const hostModules = (): string =>
  modulesOf("hosts", { bun: "1.5.0", deno: "2.9.6", workerd: "1.20261211.1" });
