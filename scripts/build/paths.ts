import { posix } from "node:path";

export const ES_MODULES = "dist";
/** For tools that cannot `require` an ES module, such as Jest. Node itself never loads these files. */
export const COMMONJS = "dist/cjs";

/** The specifier by which one file imports another. */
export function linkBetween(importer: string, imported: string): string {
  const link = posix.relative(posix.dirname(importer), imported);
  return link.startsWith(".") ? link : `./${link}`;
}
