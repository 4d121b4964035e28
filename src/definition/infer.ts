// Works out kinds, value types and mode names from the literal type of a definition.
import type {
  Category,
  IndentationOptions,
  LexerDefinition,
  Match,
  ModeDefinition,
  RuleDefinition,
} from "./definition.js";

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

/**
 * `Expected`, if `Given` has no field that `Known` lacks. Otherwise the compiler reports that field as excess and
 * suggests another. It does so only for an object literal, so a required field names the fault for all others.
 */
type WithFieldsOf<Known, Given, Expected> = [Exclude<keyof Given, keyof Known>] extends [never]
  ? Expected
  : Known & { [Name in Exclude<keyof Given, keyof Known> as `no field named ${Name & string}`]: never };

type ExpectedRule<Rule, Previous, Mode> = Rule extends string
  ? Rule
  : Rule extends { match: unknown }
    ? WithFieldsOf<
        RuleDefinition,
        Rule,
        {
          [Name in keyof Rule]: Name extends "push" | "next"
            ? Among<Rule[Name], Mode>
            : Name extends "after" | "notAfter"
              ? Among<Rule[Name], Previous | null>
              : Rule[Name];
        }
      >
    : Rule;

type ExpectedCategories<Given, Kind> = Given extends object
  ? string extends keyof Given
    ? Given
    : WithFieldsOf<{ readonly [Name in Kind & string]?: Category }, Given, Given>
  : Given;

type ExpectedField<Name, Given, Previous, Mode> = Name extends "rules"
  ? { [Rule in keyof Given]: ExpectedRule<Given[Rule], Previous, Mode> }
  : Name extends "include" | "start"
    ? Among<Given, Mode>
    : Name extends "modes"
      ? { [Inner in keyof Given]: ExpectedMode<ModeDefinition, Given[Inner], Previous, Mode> }
      : Name extends "categories"
        ? ExpectedCategories<Given, Previous>
        : Name extends "indentation"
          ? Given extends object
            ? WithFieldsOf<IndentationOptions, Given, Given>
            : Given
          : Given;

type ExpectedMode<Known, Given, Previous, Mode> = Given extends object
  ? WithFieldsOf<Known, Given, { [Name in keyof Given]: ExpectedField<Name, Given[Name], Previous, Mode> }>
  : Given;

/** `D`, with the names that exist wherever it mentions a kind or a mode. */
type Expected<D> = ExpectedMode<
  LexerDefinition,
  D,
  KindValuesOf<D>["kind"] | Keys<Field<Modes<D>, "rules">>,
  // The template makes a message list the names, where it would show the alias.
  `${ModeNameOf<D>}`
>;

/** Given plain `string`, the compiler would blame a faulty rule for differing from a string's `match` method. */
type AnyRules = { readonly [name: string]: RuleDefinition | Exclude<Match, string> | (string & {}) };
type WithAnyRules<Mode> = Omit<Mode, "rules" | "modes"> & { readonly rules?: AnyRules };
/** What a definition is compared with if a field has the wrong type, so that nothing was inferred from it. */
type AnyDefinition = WithAnyRules<LexerDefinition> & {
  readonly modes?: { readonly [name: string]: WithAnyRules<ModeDefinition> };
};

/**
 * `D` itself, or what it should have been. An intersection of the two would make a rule with one slip `never`,
 * and each of its fields an error.
 */
export type Checked<D> = LexerDefinition extends D
  ? AnyDefinition
  : [D] extends [Expected<D>]
    ? D
    : NoInfer<Expected<D>>;
