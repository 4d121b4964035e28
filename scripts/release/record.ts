// Records a release for test/released: `npm run record-release -- COMMIT`.
import { mkdirSync, writeFileSync } from "node:fs";
import { builtRelease } from "./built-release.js";
import { loadPackage } from "./load-package.js";
import { observeCommand } from "./observe-command.js";
import { observeLibrary } from "./observe-library.js";
import { recordTypes } from "./record-types.js";

/** JSON with a line for each fact. */
function stringify(value: unknown, indent = ""): string {
  const line = JSON.stringify(value);
  if (typeof value !== "object" || line.length < 100 || indent.length > 4) return line;
  const items = Object.entries(value!).map(
    ([key, item]) =>
      `${indent}  ${Array.isArray(value) ? "" : `${JSON.stringify(key)}: `}${stringify(item, `${indent}  `)}`,
  );
  return `${line[0]}\n${items.join(",\n")}\n${indent}${line.at(-1)}`;
}

const commit = process.argv[2];
if (!commit) throw new Error("name the release's commit, as in: npm run record-release -- 2cc139d");
const release = await loadPackage(builtRelease(commit));
const { programs, declaredMembers } = recordTypes(release);
const library = await observeLibrary(release);
for (const [type, members] of Object.entries<Record<string, unknown>>(library.members as never))
  for (const name of Object.keys(members)) if (!declaredMembers.has(`${type}.${name}`)) delete members[name];
const behaviour = JSON.parse(JSON.stringify({ ...library, command: observeCommand(release) }));

const folder = `test/fixtures/released/${commit}`;
mkdirSync(folder, { recursive: true });
// A record is never written over, or a break could be recorded away.
const write = (name: string, text: string) => writeFileSync(`${folder}/${name}`, text, { flag: "wx" });
write("behaviour.json", `${stringify(behaviour)}\n`);
for (const [specifier, program] of programs) write(`${specifier.replaceAll("/", "-")}.ts`, program);
console.log(`recorded ${programs.size} entry points in ${folder}`);
