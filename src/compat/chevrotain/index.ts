// A stand-in for Chevrotain's `Lexer`: the same tokens, groups and errors, with lexwright's engines beneath.
import type { Lexer as NativeLexer } from "../../index.js";
import { run } from "../../runtime/scan/loop.js";
import { checkType } from "../../text/arguments.js";
import { scanInto, settingsFor, stateAt } from "../shared/token-sink.js";
import { ChevrotainGrammar } from "./grammar.js";
import { prepareTypesForParser } from "./plain-types.js";
import { compilePlan, DEFAULT_MESSAGES, trackingOf } from "./plan.js";
import { NA, SKIPPED } from "./token-types.js";
import { type Plan, Tokenization } from "./tokenization.js";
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

/** How many characters are scanned between two checks of whether an error has ended the scan. */
const BATCH_LENGTH = 65_536;

function checkConfig(config: ILexerConfig | undefined): void {
  if (typeof config === "boolean") {
    throw new Error(
      "The second argument to the Lexer constructor is now an ILexerConfig Object.\na boolean 2nd argument is no longer supported",
    );
  }
  if (config?.lineTerminatorsPattern && !config.lineTerminatorCharacters) {
    throw new Error(
      "Error: Missing <lineTerminatorCharacters> property on the Lexer config.\n\tFor details See: https://chevrotain.io/docs/guide/resolving_lexer_errors.html#MISSING_LINE_TERM_CHARS",
    );
  }
}

/** Takes the place of Chevrotain's `Lexer`, for token types made by any copy of Chevrotain. */
export class Lexer<Type extends TokenType = TokenType> {
  /** The `group` of a type whose tokens are dropped. */
  static SKIPPED: string = SKIPPED;
  /** The `pattern` of a type that is only a category. */
  static NA: RegExp = NA;

  readonly lexerDefinition: Type[] | IMultiModeLexerDefinition<Type>;
  readonly config: ILexerConfig;
  /** Faults in the definition. The constructor throws them, unless `deferDefinitionErrorsHandling` is set. */
  lexerDefinitionErrors: ILexerDefinitionError<Type>[] = [];
  /** @internal Tests replace these to choose an engine. */
  settings = settingsFor("auto");
  readonly #grammar: ChevrotainGrammar | undefined;
  #plan: Plan | undefined = undefined;
  /** V8 drops the code that it has optimised for a class when it collects the last instance, so one is kept. */
  #shapeHolder: Tokenization | undefined = undefined;
  #lexer: NativeLexer | undefined = undefined;

  constructor(lexerDefinition: Type[] | IMultiModeLexerDefinition<Type>, config?: ILexerConfig) {
    checkConfig(config);
    this.lexerDefinition = lexerDefinition;
    this.config = { ...DEFAULT_CONFIG, ...config };
    const isList = Array.isArray(lexerDefinition);
    const definition = isList
      ? { modes: { defaultMode: lexerDefinition }, defaultMode: "defaultMode" }
      : lexerDefinition;
    const modes = Object.fromEntries(
      Object.entries(definition.modes ?? {}).map(([name, types]) => [name, types.filter(Boolean)]),
    );
    if (!this.config.skipValidations) {
      const ofTypes = Object.values(modes).flatMap((types) => faultsOfTypes(types, Object.keys(modes)));
      this.lexerDefinitionErrors = [
        ...faultsOfModes(definition),
        ...ofTypes,
      ] as ILexerDefinitionError<Type>[];
    }
    const isValid = this.lexerDefinitionErrors.length === 0;
    if (!isValid && !this.config.deferDefinitionErrorsHandling)
      throw new Error(describeFaults(this.lexerDefinitionErrors));
    // Chevrotain refuses a wrong `positionTracking` here, and not at the first text.
    trackingOf(this.config);
    for (const types of Object.values(modes)) prepareTypesForParser(types);
    this.#grammar = isValid
      ? new ChevrotainGrammar({ ...definition, modes }, !isList, Boolean(this.config.safeMode))
      : undefined;
  }

  /** The same rules as a lexwright lexer. */
  get lexer(): NativeLexer {
    this.#lexer ??= this.#validGrammar().toLexer();
    return this.#lexer;
  }

  /** Scans a whole text, from the default mode or from `initialMode`. */
  tokenize(text: string, initialMode?: string): ILexingResult<Type> {
    const grammar = this.#validGrammar();
    checkType("the text to tokenize", text, "string");
    this.#plan ??= compilePlan(grammar, this.config);
    this.#shapeHolder ??= new Tokenization(this.#plan, "", grammar.defaultMode);
    const { lexer, program } = this.#plan;
    const state = initialMode === undefined ? program.firstState : stateAt(0, program.modeNamed(initialMode));
    const result = new Tokenization(this.#plan, text, initialMode ?? grammar.defaultMode);
    const scan = scanInto(result, lexer, this.settings, text, state);
    while (scan.position < text.length && !result.hasStopped)
      run(scan, Math.min(text.length, scan.position + BATCH_LENGTH));
    return { tokens: result.tokens, groups: result.groups, errors: result.errors } as ILexingResult<Type>;
  }

  #validGrammar(): ChevrotainGrammar {
    if (this.#grammar) return this.#grammar;
    throw new Error(`Unable to Tokenize because ${describeFaults(this.lexerDefinitionErrors)}`);
  }
}
