// Run in a new process with a package's name, "original" or "stand-in", and a text on standard input. Prints the
// milliseconds that defining the lexer and reading that text took.
import { readFileSync } from "node:fs";
import { counterOf, loadPackage, type PackageName } from "./packages.js";

const text = readFileSync(0, "utf8");
const { lexers } = await loadPackage(process.argv[2] as PackageName, process.argv[3] === "stand-in");
const first = lexers[0]!;
const count = counterOf(first, first.lexer);
const started = performance.now();
count(text);
console.log(first.milliseconds + performance.now() - started);
