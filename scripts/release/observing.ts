// What the observers share.
// biome-ignore-all lint/suspicious/noExplicitAny: the package is any release, so its types are not known here

/** Gives the exports of an entry point, by its path within the package. */
export type Load = (path?: string) => any;

export const mapValues = <From, To>(object: Record<string, From>, change: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
export const kindsOf = (tokens: Iterable<any>) => Array.from(tokens, ({ kind }) => kind).join(" ");
export const faultsOf = ({ errors }: any) =>
  errors.map(({ code, severity, start, end }: any) => `${severity} ${code} ${start}-${end}`);

export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error: any) {
    return { name: error.name, code: error.code ?? error.diagnostic?.code };
  }
  return "nothing";
}
