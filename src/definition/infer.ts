// Works out kinds, value types and mode names from the literal type of a definition.
import type { LexerDefinition, RuleDefinition } from "./definition.js";

/** One kind with the type of its values. */
export interface KindValue<Kind = string, Value = unknown> {
  kind: Kind;
  value: Value;
}

type Field<Owner, Name extends string> = Owner extends unknown
  ? Name extends keyof Owner
    ? Exclude<Owner[Name], undefined>
    : never
  : never;
type Values<Owner> = Owner extends unknown ? Owner[keyof Owner] : never;
type Keys<Owner> = Owner extends unknown ? keyof Owner & string : never;
type Items<List> = List extends readonly (infer Item)[] ? Item : never;
type Modes<D> = D | Values<Field<D, "modes">>;
type Plain<Kind> = Kind extends string ? KindValue<Kind, string> : never;

type ValueOf<Rule> = Rule extends { value: (text: string) => infer Value } ? Value : string;
type Valued<Kind, Rule> = Kind extends string ? KindValue<Kind, ValueOf<Rule>> : never;
type OfRule<Name, Rule> = Rule extends unknown
  ? Valued<(Rule extends { kind: infer Kind } ? Kind : Name) | Items<Field<Rule, "kinds">>, Rule>
  : never;
type OfRules<Rules> = Rules extends unknown
  ? { [Name in keyof Rules]-?: OfRule<Name, Exclude<Rules[Name], undefined>> }[keyof Rules]
  : never;
type LayoutKinds<D> = [Exclude<Field<D, "indentation">, false>] extends [never]
  ? never
  : "Indent" | "Dedent" | "Newline" | "Whitespace";

export type KindValuesOf<D> =
  | OfRules<Field<Modes<D>, "rules">>
  | Plain<Items<Field<Modes<D>, "literals">> | Field<Modes<D>, "fallback"> | LayoutKinds<D> | "Error">;

export type StateKindValuesOf<Kinds> =
  (Kinds extends readonly string[] ? Plain<Kinds[number]> : OfRules<Kinds>) | Plain<"Error" | "Ignored">;

export type ModeNameOf<D> =
  Keys<Field<D, "modes">> | ([Field<D, "rules" | "literals">] extends [never] ? never : "main");

/** A name that has been widened to `string` cannot be checked until run time. */
type Among<Given, Known> = string extends Given
  ? Given
  : Given extends readonly (infer Item)[]
    ? readonly (string extends Item ? Item : Known)[]
    : Known | Extract<Given, undefined>;

type CheckedRule<Rule, Previous, Mode> = Rule extends { match: unknown }
  ? {
      [Name in keyof Rule]: Name extends "push" | "next"
        ? Among<Rule[Name], Mode>
        : Name extends "after" | "notAfter"
          ? Among<Rule[Name], Previous | null>
          : Name extends keyof RuleDefinition
            ? unknown
            : never;
    }
  : unknown;

type CheckedField<Name, Given, Previous, Mode> = Name extends "rules"
  ? { [Rule in keyof Given]: CheckedRule<Given[Rule], Previous, Mode> }
  : Name extends "include" | "start"
    ? Among<Given, Mode>
    : Name extends "modes"
      ? { [Inner in keyof Given]: CheckedMode<Given[Inner], Previous, Mode> }
      : Name extends "categories"
        ? { [Kind in keyof Given]: string extends Kind ? unknown : Kind extends Previous ? unknown : never }
        : Name extends keyof LexerDefinition
          ? unknown
          : never;

type CheckedMode<Given, Previous, Mode> = {
  [Name in keyof Given]: CheckedField<Name, Given[Name], Previous, Mode>;
};

/** The shape that `D` must also have for every kind and mode that it mentions to exist. */
export type Checked<D> = CheckedMode<
  D,
  KindValuesOf<D>["kind"] | Keys<Field<Modes<D>, "rules">>,
  ModeNameOf<D>
>;
