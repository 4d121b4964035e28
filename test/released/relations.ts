// What the recorded programs ask of today's types. Each relation is `true`, or else shows both types.
import type { TokenOf } from "lexwright";

type IsAny<T> = 0 extends 1 & T ? true : false;
type Changed<Today, Released> = { today: Today; released: Released };

/** Whatever users could pass, they still can. */
export type Takes<Today, Released> =
  IsAny<Today> extends IsAny<Released>
    ? [Released] extends [Today]
      ? true
      : Changed<Today, Released>
    : Changed<Today, Released>;

/** Whatever users get is of the released type. Only a list of strings, such as of codes, may grow. */
export type Gives<Today, Released> = [Today, Released] extends [string, string]
  ? string extends Today
    ? Takes<Released, Today>
    : Takes<Today, Released>
  : Takes<Released, Today>;

/** The type of a lexer's values, by kind. */
export type ValuesOf<L> = { [T in TokenOf<L> as T["kind"]]: T["value"] };

export type ModeOf<L extends { modes: readonly string[] }> = L["modes"][number];
