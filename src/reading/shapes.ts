// V8 forgets the shape of a class when a full collection finds no object of it, and throws away all code that was
// optimised for that shape. The objects of a scan are short-lived, so without one of each kept alive, scanning
// would run at half speed for a while after every such collection.

import { RuleCursor } from "../parts/hooks.js";
import { NO_RECORDS } from "../program/token-records.js";
import { ErrorLog } from "../scan/error-log.js";
import { settingsOf } from "../scan/options.js";
import type { Program } from "../scan/program.js";
import { Scan } from "../scan/scan.js";
import { Source } from "../text/source.js";
import { Scanner } from "./scanner/scanner.js";
import { TokenStream } from "./stream/stream.js";
import { SourceToken } from "./tokens/token.js";
import { RecordedTokens } from "./tokens/token-list.js";

/** One object of each class that scanning makes. None of them scans anything. */
export function shapeHoldersOf(program: Program): unknown[] {
  const { types, rules, wholeTextReason } = program.grammar;
  const settings = settingsOf(undefined);
  const source = new Source("");
  const scan = new Scan(
    program,
    settings,
    { text: "", base: 0, isFinal: true },
    program.firstState,
    new ErrorLog(settings, source),
  );
  const canStream = !wholeTextReason && !rules.some(({ host }) => host);
  const list = new RecordedTokens(types, NO_RECORDS, source, [], 0);
  return [
    scan,
    program.automaton && scan.matcher,
    rules[1] && RuleCursor.at(scan, rules[1], 0, 0, 0),
    list[Symbol.iterator](),
    new SourceToken(types[0]!, 0, 0, "", source),
    new Scanner(program, settings, source),
    canStream && new TokenStream(program, settings, undefined),
  ];
}
