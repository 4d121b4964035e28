// Every diagnostic of `sql` may come from a wrong guess, so each says how to name the dialect.

export const LANG_FLAG = "--lang sqlite, postgres, psql, mysql or tsql";
export const ADVICE = `; if the script is right, name its dialect with ${LANG_FLAG}`;

/** The same rules, with the advice in each message. */
export function advising<Rules extends Record<string, { match: RegExp; error?: { message: string } }>>(
  rules: Rules,
): Rules {
  const entries = Object.entries(rules).map(([name, { error, ...rule }]) => [
    name,
    { ...rule, error: error && { ...error, message: error.message + ADVICE } },
  ]);
  return Object.fromEntries(entries);
}
