// A stand-in for Chevrotain's `Lexer`: the same tokens, groups and errors, with lexwright's engines beneath.
import type { Lexer as NativeLexer } from "../../index.js";
import { type Extra, INNER, replaceLexerOf, textOf } from "../shared/as-original.js";
import { linkCategories } from "./categories.js";
import { ChevrotainGrammar } from "./grammar.js";
import { compilePlan, trackingOf } from "./plan.js";
import { codeOf } from "./start-hints.js";
import { NA, SKIPPED } from "./token-types.js";
import { DEFAULT_MESSAGES, type Plan, Tokenization } from "./tokenization.js";
import type {
  ILexerConfig,
  ILexerDefinitionError,
  ILexingResult,
  IMultiModeLexerDefinition,
  TokenType,
} from "./types.js";
import { describeFaults, faultsOfModes, faultsOfTypes } from "./validation.js";

export type * from "./types.js";

const DEFAULT_CONFIG: ILexerConfig = {
  deferDefinitionErrorsHandling: false,
  positionTracking: "full",
  lineTerminatorCharacters: ["\n", "\r"],
  ensureOptimizations: false,
  safeMode: false,
  errorMessageProvider: DEFAULT_MESSAGES,
  traceInitPerf: false,
  skipValidations: false,
  recoveryEnabled: true,
};

function checkConfig(config: ILexerConfig | undefined): void {
  if (typeof config === "boolean") {
    throw new Error(
      "The second argument to the Lexer constructor is now an ILexerConfig Object.\na boolean 2nd argument is no longer supported",
    );
  }
  const has = (key: keyof ILexerConfig) => Object.hasOwn(config ?? {}, key);
  if (has("lineTerminatorsPattern") && !has("lineTerminatorCharacters")) {
    throw new Error(
      "Error: Missing <lineTerminatorCharacters> property on the Lexer config.\n\tFor details See: https://chevrotain.io/docs/guide/resolving_lexer_errors.html#MISSING_LINE_TERM_CHARS",
    );
  }
}

interface Inner {
  lexer(): NativeLexer;
  tokenize(config: ILexerConfig, text: string, initialMode: string | undefined): ILexingResult;
}

function innerOf(grammar: ChevrotainGrammar, tracking: number, terminators: string): Inner {
  let lexer: NativeLexer | undefined;
  let prepared: { plan: Plan; shapeHolder: Tokenization } | undefined;
  function prepare() {
    const plan = compilePlan(grammar, tracking, terminators);
    // V8 drops the code that it has optimised for a class when it collects the last instance, so one is kept.
    return { plan, shapeHolder: new Tokenization(plan, undefined, "", grammar.defaultMode) };
  }
  return {
    lexer() {
      lexer ??= grammar.toLexer();
      return lexer;
    },
    tokenize(config, text, initialMode) {
      prepared ??= prepare();
      const mode = initialMode === undefined ? grammar.defaultMode : String(initialMode);
      return new Tokenization(prepared.plan, config, textOf("the text to tokenize", text), mode).scan();
    },
  };
}

function refusing(faults: readonly ILexerDefinitionError[]): Inner {
  const refuse = () => {
    throw new Error(`Unable to Tokenize because ${describeFaults(faults)}`);
  };
  return { lexer: refuse, tokenize: refuse };
}

interface Members<Type extends TokenType> {
  readonly lexerDefinition: Type[] | IMultiModeLexerDefinition<Type>;
  readonly config: ILexerConfig;
  /** The same rules as a lexwright lexer. */
  readonly lexer: NativeLexer;
}

export interface Lexer<Type extends TokenType = TokenType> extends Extra<Members<Type>> {}

/** Takes the place of Chevrotain's `Lexer`, for token types made by any copy of Chevrotain. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the class has these members, but must not demand them.
export class Lexer<Type extends TokenType = TokenType> {
  /** The `group` of a type whose tokens are dropped. */
  static SKIPPED: string = SKIPPED;
  /** The `pattern` of a type that is only a category. */
  static NA: RegExp = NA;

  /** @internal */
  readonly lexerDefinition: Type[] | IMultiModeLexerDefinition<Type>;
  /** @internal */
  readonly config: ILexerConfig;
  /** Faults in the definition. The constructor throws them, unless `deferDefinitionErrorsHandling` is set. */
  lexerDefinitionErrors: ILexerDefinitionError<Type>[] = [];
  /** @internal */
  readonly [INNER]: Inner;

  constructor(lexerDefinition: Type[] | IMultiModeLexerDefinition<Type>, config?: ILexerConfig) {
    checkConfig(config);
    this.lexerDefinition = lexerDefinition;
    this.config = { ...DEFAULT_CONFIG, ...config };
    const isList = Array.isArray(lexerDefinition);
    const definition = isList
      ? { modes: { defaultMode: lexerDefinition }, defaultMode: "defaultMode" }
      : lexerDefinition;
    const modes = Object.fromEntries(
      Object.entries(definition.modes ?? {}).map(([name, types]) => [
        name,
        types.filter((type) => type !== undefined).map((type): Type => Object(type)),
      ]),
    );
    // To Chevrotain, any value but `false` switches these on, even `undefined`.
    const { skipValidations, safeMode } = this.config;
    if (skipValidations === false) {
      const ofTypes = Object.values(modes).flatMap((types) => faultsOfTypes(types, Object.keys(modes)));
      this.lexerDefinitionErrors = [
        ...faultsOfModes(definition),
        ...ofTypes,
      ] as ILexerDefinitionError<Type>[];
    }
    const isValid = this.lexerDefinitionErrors.length === 0;
    if (!isValid && !this.config.deferDefinitionErrorsHandling)
      throw new Error(describeFaults(this.lexerDefinitionErrors));
    const tracking = trackingOf(this.config);
    if (!isValid) {
      this[INNER] = refusing(this.lexerDefinitionErrors);
      return;
    }
    linkCategories(Object.values(modes).flat());
    const grammar = new ChevrotainGrammar({ ...definition, modes }, !isList, safeMode !== false);
    const { lineTerminatorCharacters = DEFAULT_CONFIG.lineTerminatorCharacters } = this.config;
    const terminators = String.fromCharCode(...Array.from(lineTerminatorCharacters ?? [], codeOf));
    this[INNER] = innerOf(grammar, tracking, terminators);
  }

  /** @internal */
  get lexer(): NativeLexer {
    return this[INNER].lexer();
  }

  /** @internal */
  set lexer(value: unknown) {
    replaceLexerOf(this, value);
  }

  /** Scans a whole text, from the default mode or from `initialMode`. */
  tokenize(text: string, initialMode?: string): ILexingResult<Type & TokenType> {
    return this[INNER].tokenize(this.config, text, initialMode) as ILexingResult<Type & TokenType>;
  }
}
