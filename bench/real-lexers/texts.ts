import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { debianPackages } from "../../scripts/outside-packages.js";
import { corpusOf, filesBelow } from "../corpus.js";
import { type PackageName, packagesFolder } from "./packages.js";

/** Inputs from the packages' own tests and manuals, which are not part of this repository. */
const RECORDED = "../shared/real-lexers";

function recordedOr(name: string, own: readonly string[]): readonly string[] {
  const path = join(RECORDED, `${name}.jsonl`);
  if (!existsSync(path)) return own;
  return readFileSync(path, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

const debianRoot = () => debianPackages("lexer-texts", ["shared-mime-info", "openjdk-17-source"]);

function javaTexts(): readonly string[] {
  const root = debianRoot();
  const folder = join(root, "java");
  const archive = join(root, "usr/lib/jvm/openjdk-17/lib/src.zip");
  if (!existsSync(folder)) execFileSync("unzip", ["-q", archive, "java.base/java/*", "-d", folder]);
  return corpusOf(filesBelow(folder, /\.java$/, "install unzip").filter((_, index) => index % 16 === 0))
    .texts;
}

export const TEXTS: Record<PackageName, () => readonly string[]> = {
  "pgsql-ast-parser": () =>
    recordedOr("pgsql", [
      "select a, \"B\" from shelf where n >= 1.5 and t like 'it''s' -- why\norder by a desc",
      "create table shelf (id serial primary key, /* a note */ title text not null)",
      "insert into shelf (title) values ($1), (e'a\\nb') returning id::text",
    ]),
  "@messageformat/parser": () =>
    recordedOr("messageformat", [
      "You have {count, plural, offset:1 =0 {no books} one {# book} other {# books}}.",
      "It''s '{'quoted'}' } for {who, select, other {{name}}} at {when, date, short}",
    ]),
  nearley: () => corpusOf(filesBelow(join(packagesFolder(), "node_modules/nearley"), /\.ne$/, "")).texts,
  "sql-ddl-to-json-schema": () =>
    recordedOr("sqlddl", [
      "CREATE TABLE `shelf` (id INT(11) NOT NULL AUTO_INCREMENT, title VARCHAR(80) DEFAULT 'none', PRIMARY KEY (id));",
      'ALTER TABLE shelf ADD COLUMN intake DECIMAL(8, 2) COMMENT "é";\nDROP TABLE old_shelf;',
    ]),
  "java-parser": javaTexts,
  "@xml-tools/parser": () =>
    corpusOf([join(debianRoot(), "usr/share/mime/packages/freedesktop.org.xml")]).texts,
  "@toml-tools/lexer": () =>
    recordedOr("toml", [
      '# 😀\n[shelf]\ntitle = "a 😀"\nsize = [1_000, 0x1f, 2.5e3]\n',
      "when = 2020-01-02T03:04:05Z\r\nnote = '''two\nlines'''\n",
    ]),
  "@mermaid-js/parser": () =>
    recordedOr("mermaid", [
      'gitGraph\n  commit id: "one" %% a note\n  branch side\n  checkout side\n  commit tag: "v1"\n',
      "gitGraph TB:\n  title A history %% cut\n  accTitle: Short\n  merge side type: REVERSE\n",
    ]),
};
