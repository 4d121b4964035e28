function sourceOf(part: RegExp | string): string {
  if (typeof part === "string") return part.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  if (/[imsv]/.test(part.flags)) {
    throw new RangeError(
      `${part} cannot be part of a pattern, because its flags would be lost; write it without them`,
    );
  }
  return part.source;
}

/**
 * Builds a RegExp with the `u` flag from named parts: pattern`${digits}\.${digits}?`.
 * Each part is one group, and a string stands for itself.
 */
export function pattern(template: TemplateStringsArray, ...parts: readonly (RegExp | string)[]): RegExp {
  return new RegExp(String.raw(template, ...parts.map((part) => `(?:${sourceOf(part)})`)), "u");
}
