// What `--exclude` and `--gitignore` leave out of a folder. Both take the patterns of git.
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { codeOf, Failure, reasonOf } from "./failure.js";
import type { Flags } from "./flags.js";
import { pathFromBytes, realPathOf, systemPath } from "./paths.js";

/** The patterns in force in one folder. */
export interface Exclusions {
  has(name: string, isFolder: boolean): boolean;
  within(name: string): Exclusions;
}

/** One list of patterns, as seen from a folder. */
class Layer {
  readonly #matcher: Ignore;

  /** `route` has the names that lead from where the patterns start to that folder. */
  constructor(
    patterns: string | readonly (string | Ignore)[],
    readonly ignoresCase = false,
    readonly route: readonly string[] = [],
  ) {
    this.#matcher = ignore({ ignorecase: ignoresCase, allowRelativePaths: true }).add(patterns);
  }

  /** The library also judges an entry's folders, which may be named or taken back in, so a last pattern admits them. */
  within(name: string): Layer {
    const route = [...this.route, name];
    return new Layer([this.#matcher, `!/${"*/".repeat(route.length)}`], this.ignoresCase, route);
  }

  /** Whether the last pattern that matches leaves the entry out, if any matches. */
  verdictOn(name: string, isFolder: boolean): boolean | undefined {
    const { ignored, unignored } = this.#matcher.test(
      [...this.route, name].join("/") + (isFolder ? "/" : ""),
    );
    return ignored || (unignored ? false : undefined);
  }
}

const namesBetween = (from: string, to: string): string[] => relative(from, to).split(sep).filter(Boolean);

/** `*.{js,ts}` as two patterns. */
function withoutBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices?.split(",").flatMap((choice) => withoutBraces(before + choice + after)) ?? [glob];
}

/** A glob with a slash may start at the current folder, at the named one or, if it is absolute, at the root. */
function layersOfGlobs(globs: readonly string[], folder: string): Layer[] {
  const patterns = globs
    .flatMap(withoutBraces)
    .map((glob) => glob.replace(/^(!?)\.\//, "$1/").replace(/^#/, "\\#"));
  const seenFrom = (start: string, list: string[]) =>
    namesBetween(start, folder).reduce((layer, name) => layer.within(name), new Layer(list.join("\n")));
  return [
    seenFrom(".", patterns),
    seenFrom(folder, patterns),
    seenFrom(
      parse(resolve(folder)).root,
      patterns.filter((pattern) => /^!?\/.+\/./.test(pattern)),
    ),
  ];
}

/** Empty for a file that is not there. With `lstatSync` it is empty for a link too, as a `.gitignore` is to git. */
function textOf(path: string, stat = statSync): string {
  try {
    return stat(systemPath(path)).isFile() ? pathFromBytes(readFileSync(systemPath(path))) : "";
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(codeOf(error) ?? "")) return "";
    throw new Failure(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

const isRepository = (folder: string): boolean => existsSync(systemPath(join(folder, ".git")));

/** In a submodule or a linked work tree, `.git` is a file that names the repository's own folder. */
function gitFolderOf(root: string): string {
  const own = resolve(root, /^gitdir: (.*)/.exec(textOf(join(root, ".git")))?.[1] ?? ".git");
  return resolve(own, textOf(join(own, "commondir")).trim());
}

/** The layers of git in a folder, the nearest first. A repository inside another takes none over. */
function gitLayersIn(folder: string, outer: readonly Layer[]): readonly Layer[] {
  if (isRepository(folder)) {
    const git = gitFolderOf(folder);
    const ignoresCase = /^\s*ignorecase\s*=\s*true/im.test(textOf(join(git, "config")));
    outer = [new Layer(textOf(join(git, "info/exclude")), ignoresCase)];
  }
  const patterns = textOf(join(folder, ".gitignore"), lstatSync);
  return patterns ? [new Layer(patterns, outer[0]?.ignoresCase), ...outer] : outer;
}

/** The repository's root. Without one, as in an unpacked archive, it is the current folder if that holds `folder`. */
function rootOf(folder: string): string {
  for (let root = folder; ; root = dirname(root)) {
    if (isRepository(root)) return root;
    if (root === dirname(root)) return folder.startsWith(realPathOf(".") + sep) ? realPathOf(".") : folder;
  }
}

const layersWithin = (layers: readonly Layer[], name: string) => layers.map((layer) => layer.within(name));

/** `--exclude` comes before git's layers. `gitPath` is the folder's real path, if those count. */
function exclusionsOf(own: readonly Layer[], git: readonly Layer[], gitPath: string | undefined): Exclusions {
  const layers = [...own, ...git];
  return {
    has: (name, isFolder) =>
      layers.reduce<boolean | undefined>(
        (verdict, layer) => verdict ?? layer.verdictOn(name, isFolder),
        undefined,
      ) ?? false,
    within(name) {
      const inner = gitPath && join(gitPath, name);
      return exclusionsOf(
        layersWithin(own, name),
        inner ? gitLayersIn(inner, layersWithin(git, name)) : [],
        inner,
      );
    },
  };
}

/** For a folder that the user named, which is never left out itself. */
export function exclusionsIn(folder: string, { exclude, gitignore }: Flags): Exclusions {
  const own = exclude ? layersOfGlobs(exclude, folder) : [];
  if (!gitignore) return exclusionsOf(own, [], undefined);
  const real = realPathOf(folder);
  let path = rootOf(real);
  let git = gitLayersIn(path, []);
  for (const name of namesBetween(path, real)) {
    path = join(path, name);
    git = gitLayersIn(path, layersWithin(git, name));
  }
  return exclusionsOf(own, git, real);
}
