// Turns a built package's declarations into programs that use each of them once. A program names the package's
// types instead of copying them, so it still compiles when they gain members, and stops when they lose any.
import { join } from "node:path";
import * as ast from "typescript/ast";
import {
  API,
  type Checker,
  type Symbol as Named,
  SymbolFlags,
  type Type,
  TypeFormatFlags,
} from "typescript/sync";
import type { Package } from "./load-package.js";

/** The types whose objects users write. They may come to take more, but not to require more. */
const WRITTEN_BY_USERS = /(?:Options|Definition|Traits|Details|Config|Ruleset)$|^(?:Diagnostic|Problem)$/;

interface Declaration extends ast.Node {
  readonly name?: ast.Node;
  readonly type?: ast.TypeNode;
  readonly parameters?: readonly ast.ParameterDeclaration[];
  readonly typeParameters?: readonly ast.TypeParameterDeclaration[];
  readonly heritageClauses?: readonly ast.HeritageClause[];
  readonly members?: readonly Declaration[];
}

const declarationsOf = (symbol: Named) =>
  symbol.declarations.map((handle) => handle.resolve() as Declaration);
const has = (node: ast.Node, modifier: string) => new RegExp(`^(?:\\w+ )*${modifier} `).test(node.getText());
const isOwn = (node: ast.Node) => !node.getSourceFile().fileName.includes("/node_modules/");
const angled = (items: readonly string[] = []) => (items.length > 0 ? `<${items.join(", ")}>` : "");
const typeArgumentsOf = (node: Declaration) => angled(node.typeParameters?.map(({ name }) => name.getText()));
const oneLine = (text: string) => text.replace(/\/\*\*.*?\*\//gs, "").replace(/\s+/g, " ");

/** Undoes the names that a file gives to its imports: a namespace for its own types, or an alias for the core's. */
function withExportedNames(type: string, file: string): string {
  let text = type;
  for (const [, name, alias] of file.matchAll(/^import .*?(\*|\w+) as (\w+).* from "\./gm))
    text =
      name === "*"
        ? text.replace(new RegExp(`\\b${alias}\\.`, "g"), "")
        : text.replace(new RegExp(`\\b${alias}\\b`, "g"), `import("lexwright").${name}`);
  return text;
}

class ProgramWriter {
  /** Each public member that the program uses, as `Type.member`. */
  readonly members: string[] = [];
  readonly #checker: Checker;
  readonly #exported: ReadonlySet<Named>;
  readonly #lines: string[] = [];
  readonly #imports = new Set<string>();
  readonly #valueTables = new Map<string, string>();

  constructor(checker: Checker, exported: ReadonlySet<Named>) {
    this.#checker = checker;
    this.#exported = exported;
  }

  get text(): string {
    return [...this.#imports, ...this.#lines].join("\n");
  }

  add(name: string, symbol: Named, isValue: boolean): void {
    for (const node of declarationsOf(symbol)) {
      if (node.parameters) this.#addCall(name, node);
      else if (ast.isVariableDeclaration(node)) this.#addConstant(name, symbol, node);
      else if (node.members || WRITTEN_BY_USERS.test(name)) this.#addObject(name, symbol, node, isValue);
      else if (node.type && !ast.isConditionalTypeNode(node.type) && this.#isPublic(node.type)) {
        const check = `true satisfies Takes<${name}${typeArgumentsOf(node)}, ${this.#spell(node.type)}>`;
        this.#lines.push(
          node.typeParameters ? `${this.#typeParametersOf(node)}() => ${check};` : `${check};`,
        );
      } else if (!node.typeParameters) {
        const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
        this.#lines.push(`true satisfies Takes<${name}, ${this.#printBody(type)}>;`);
      }
    }
  }

  #addConstant(name: string, symbol: Named, node: Declaration): void {
    const type = this.#checker.getTypeOfSymbol(symbol);
    if (type.getSymbol()?.name === "Lexer") this.#addLexer(`typeof ${name}`, type);
    else this.#lines.push(`true satisfies Gives<typeof ${name}, ${this.#typeOf(symbol, node)}>;`);
  }

  /** A lexer's type is its whole definition, of which users see the kinds, their values and the modes. */
  #addLexer(lexer: string, type: Type): void {
    const [tokens, modes] = this.#checker.getTypeArguments(type as never);
    const kindsByValue = new Map<string, string[]>();
    const valuesByKind = new Map<string, string[]>();
    for (const token of tokens!.isUnionType() ? tokens!.getTypes() : [tokens!]) {
      const [kind, value] = this.#checker.getTypeArguments(token as never).map((part) => this.#print(part));
      valuesByKind.set(kind!, [...(valuesByKind.get(kind!) ?? []), value!]);
    }
    for (const [kind, values] of valuesByKind)
      kindsByValue.set(values.join(" | "), [...(kindsByValue.get(values.join(" | ")) ?? []), kind]);
    const table = Array.from(
      kindsByValue,
      ([value, kinds]) => `\n  & Record<${kinds.join(" | ")}, ${value}>`,
    ).join("");
    if (!this.#valueTables.has(table)) {
      this.#valueTables.set(table, `Values${this.#valueTables.size + 1}`);
      this.#lines.push(`type ${this.#valueTables.get(table)} =${table};`);
    }
    this.#lines.push(
      `(values: ValuesOf<${lexer}>): ${this.#valueTables.get(table)} => values;`,
      `true satisfies Takes<ModeOf<${lexer}>, ${this.#print(modes!)}>;`,
    );
  }

  /** Calls a function with each number of arguments that it takes. */
  #addCall(callee: string, node: Declaration, result = node.type, indent = ""): void {
    const parameters = node.parameters!.map(({ name, dotDotDotToken, questionToken, type }) => ({
      name: `${dotDotDotToken ? "..." : ""}${ast.isIdentifier(name) ? name.getText() : "options"}`,
      isOptional: Boolean(questionToken),
      type: type!,
    }));
    if (
      ![...parameters.map(({ type }) => type), ...(node.typeParameters ?? [])].every((type) =>
        this.#isPublic(type),
      )
    )
      return;
    const names = parameters.map(({ name }) => name);
    const lengths = [
      ...parameters.flatMap(({ isOptional }, index) => (isOptional ? [index] : [])),
      names.length,
    ];
    const calls = lengths.map(
      (length) => `${callee}${typeArgumentsOf(node)}(${names.slice(0, length).join(", ")})`,
    );
    const list = parameters.map(
      ({ name, isOptional, type }) => `${name}${isOptional ? "?" : ""}: ${this.#spell(type)}`,
    );
    const type = result && this.#checker.getTypeFromTypeNode(result);
    const isPack = type?.getSymbol()?.name === "Lexer" && result!.getText().includes("import(");
    // A private type cannot be worked out while it depends on type parameters. `test/released/inference.ts` holds those.
    const isPrivateAndGeneric = result && node.typeParameters && !this.#isPublic(result);
    const returned =
      !result || isPack || isPrivateAndGeneric
        ? "unknown"
        : this.#spell(result)
            .replace(/^void$/, "unknown")
            .replace(/^this$/, "typeof it");
    this.#lines.push(
      `${indent}${this.#typeParametersOf(node)}(${list.join(", ")}): Array<${returned}> => [${calls.join(", ")}];`,
    );
    if (isPack) this.#addLexer(`ReturnType<typeof ${callee}>`, type);
  }

  #addObject(name: string, symbol: Named, node: Declaration, isValue: boolean): void {
    if (!(node.typeParameters ?? []).every((parameter) => this.#isPublic(parameter))) return;
    const self = name + typeArgumentsOf(node);
    const isWritten = WRITTEN_BY_USERS.test(name);
    const required: string[] = [];
    if (node.typeParameters?.every(({ defaultType }) => defaultType))
      this.#lines.push(
        `true satisfies Gives<${name}, ${name}${angled(node.typeParameters.map(({ defaultType }) => this.#spell(defaultType!)))}>;`,
      );
    for (const member of isValue ? (node.members ?? []) : [])
      if (has(member, "static") && !has(member, "private")) {
        const access = `${name}.${member.name!.getText()}`;
        if (member.parameters) this.#addCall(access, member);
        else this.#lines.push(`${access} satisfies ${member.type ? this.#spell(member.type) : "unknown"};`);
      }

    this.#lines.push(`${this.#typeParametersOf(node)}(it: ${self}) => {`);
    for (const base of isWritten ? [] : (node.heritageClauses ?? []).flatMap(({ types }) => [...types]))
      if (!base.getText().startsWith("Omit<")) this.#lines.push(`  it satisfies ${this.#spell(base)};`);
    const construct = node.members?.find((member) => ast.isConstructorDeclaration(member));
    if (construct && isValue) this.#addCall(`new ${self}`, construct, undefined, "  ");
    for (const property of this.#checker.getPropertiesOfType(this.#checker.getDeclaredTypeOfSymbol(symbol))) {
      const members = declarationsOf(property);
      const [first] = members;
      if (!first || !isOwn(first) || has(first, "private") || has(first, "protected")) continue;
      const key = first.name!.getText();
      if (key.startsWith("#") || /^\[(?!Symbol\.)/.test(key)) continue;
      this.members.push(`${name}.${key}`);
      const access = key.startsWith("[") ? `it${key}` : `it.${key}`;
      const isOptional = Boolean(property.flags & SymbolFlags.Optional);
      if (!isOptional) required.push(JSON.stringify(key));
      if (ast.isMethodDeclaration(first) || ast.isMethodSignatureDeclaration(first)) {
        for (const overload of members) this.#addCall(access, overload, overload.type, "  ");
        continue;
      }
      const declared = this.#typeOf(property, first);
      const type = isOptional
        ? `${declared.includes("=>") ? `(${declared})` : declared} | undefined`
        : declared;
      const isWritable = !this.#checker.isReadonlySymbol(property);
      this.#lines.push(`  true satisfies ${isWritten ? "Takes" : "Gives"}<typeof ${access}, ${type}>;`);
      if (isWritable) this.#lines.push(`  (value: ${declared}) => (${access} = value);`);
    }
    if (isWritten)
      this.#lines.push(`  (least: Pick<${self}, ${required.join(" | ") || "never"}>): ${self} => least;`);
    this.#lines.push("};");
  }

  #typeParametersOf(node: Declaration): string {
    return angled(node.typeParameters?.map((parameter) => this.#spell(parameter)));
  }

  #typeOf(symbol: Named, { type }: Declaration): string {
    return type ? this.#spell(type) : this.#print(this.#checker.getTypeOfSymbol(symbol));
  }

  /** Prints a type by its name only if that is exported. */
  #print(type: Type): string {
    const alias = type.getAliasSymbol();
    if (type.isUnionType() && !(alias && this.#exported.has(alias)))
      return type
        .getTypes()
        .map((member) => this.#print(member))
        .join(" | ");
    return alias && !this.#exported.has(alias)
      ? this.#printBody(type)
      : this.#checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation);
  }

  #printBody(type: Type): string {
    return this.#checker.typeToString(
      type,
      undefined,
      TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias,
    );
  }

  /** A type as it is written, or worked out if it names what the package keeps to itself. */
  #spell(node: ast.Node): string {
    for (const [line] of node.getSourceFile().text.matchAll(/^import .* from "[^.].*/gm))
      this.#imports.add(line);
    if (this.#isPublic(node)) return withExportedNames(oneLine(node.getText()), node.getSourceFile().text);
    return this.#printBody(this.#checker.getTypeFromTypeNode(node as ast.TypeNode));
  }

  #isPublic(node: ast.Node): boolean {
    if (ast.isImportTypeNode(node) || ast.isTypeQueryNode(node)) return false;
    if (ast.isTypeReferenceNode(node)) {
      const symbol = targetOf(this.#checker, this.#checker.getSymbolAtLocation(node.typeName)!);
      const isDeclaredHere =
        !(symbol.flags & SymbolFlags.TypeParameter) && declarationsOf(symbol).some(isOwn);
      if (isDeclaredHere && !this.#exported.has(symbol)) return false;
    }
    return !node.forEachChild((child) => !this.#isPublic(child) || undefined);
  }
}

const targetOf = (checker: Checker, symbol: Named) =>
  symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** One program for each entry point, and the members that they use. */
export function recordTypes({ root, entries }: Package) {
  const api = new API({ cwd: root });
  const config = api.parseConfigFile(join(root, "tsconfig.json"));
  const program = api.createProgram(
    Array.from(entries.values(), ({ declarations }) => declarations),
    config.options as never,
  );
  const { checker } = program.getProject();
  // A default export only gathers the named ones.
  const exportsOf = (specifier: string) =>
    checker
      .getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(entries.get(specifier)!.declarations)!)!,
      )
      .filter(({ name }) => name !== "default");
  const exported = new Set([...entries.keys()].flatMap(exportsOf).map((symbol) => targetOf(checker, symbol)));
  const programs = new Map<string, string>();
  const declaredMembers = new Set<string>();
  for (const [specifier, { exports }] of entries) {
    const values = Object.keys(exports);
    const writer = new ProgramWriter(checker, exported);
    const names = exportsOf(specifier)
      .map(({ name }) => name)
      .sort();
    for (const symbol of exportsOf(specifier))
      writer.add(symbol.name, targetOf(checker, symbol), values.includes(symbol.name));
    const { text, members } = writer;
    for (const member of members) declaredMembers.add(member);
    const fromCore = exportsOf("lexwright")
      .map(({ name }) => name)
      .filter(
        (name) =>
          /^[A-Z]/.test(name) && !names.includes(name) && new RegExp(`(?<!")\\b${name}\\b`).test(text),
      );
    const imports = [
      ...(fromCore.length > 0 ? [`import type { ${fromCore.join(", ")} } from "lexwright";`] : []),
      `import { ${names.map((name) => (values.includes(name) ? name : `type ${name}`)).join(", ")} } from "${specifier}";`,
      'import type { Gives, ModeOf, Takes, ValuesOf } from "../../../released/relations.js";',
    ];
    programs.set(specifier, `${imports.join("\n")}\n${text}\n`);
  }
  api.close();
  return { programs, declaredMembers };
}
