import { languages } from "../../languages/index.js";
import { stdout } from "../io.js";

export function listLanguages(): void {
  const nameWidth = Math.max(...languages.map(({ name }) => name.length));
  const titleWidth = Math.max(...languages.map(({ title }) => title.length));
  for (const { name, title, extensions, paths = [] } of languages)
    stdout.write(
      `${`${name.padEnd(nameWidth)}  ${title.padEnd(titleWidth)}  ${[...extensions, ...paths].join(" ")}`.trimEnd()}\n`,
    );
}
