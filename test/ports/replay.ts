// Runs the steps of a recorded case, and returns them with our results in place of the recorded ones.
import { GScanner, GTokenType } from "lexwright/glib";
import { TextScanner } from "lexwright/text-scanner";

export const bytesOf = ({ input, inputHex }) =>
  input === undefined ? Buffer.from(inputHex, "hex") : Buffer.from(input);

/** A reader that hands out `bytes` in pieces of these sizes, over and over. */
export function readerOf(bytes, sizes = [1]) {
  let offset = 0;
  let turn = 0;
  return (buffer) => {
    const piece = bytes.subarray(offset, offset + Math.min(sizes[turn++ % sizes.length], buffer.length));
    buffer.set(piece);
    offset += piece.length;
    return piece.length;
  };
}

function recordedToken([token, value, line, position], recorded) {
  const isInteger = token >= GTokenType.BINARY && token <= GTokenType.HEX;
  const written = isInteger || value === Infinity ? String(value) : value;
  return [token, recorded?.[1] === null ? null : written, line, position];
}

export function replayGScanner({ config, steps }, open) {
  const scanner = new GScanner(config, { encoding: "latin1" });
  let message = null;
  scanner.msgHandler = ({ parseErrors }, text, isError) => {
    message = [text, isError, parseErrors];
  };
  open(scanner);
  const run = (op, args, recorded) => {
    if (op === "setConfig") {
      scanner.config[args[0]] = args[1];
      return null;
    }
    message = null;
    const result = scanner[op](...args);
    const { value, line, position, nextValue, nextLine, nextPosition } = scanner;
    if (op === "getNextToken") return recordedToken([result, value, line, position], recorded);
    if (op === "peekNextToken") return recordedToken([result, nextValue, nextLine, nextPosition], recorded);
    return result ?? message;
  };
  return steps.map((step) => [...step.slice(0, -1), run(step[0], step.slice(1, -1), step.at(-1))]);
}

const matching = (first, rest) => (ch, i) => (i === 0 ? first : rest).test(String.fromCodePoint(ch));

export const IDENT_RUNES = {
  ascii: matching(/[A-Za-z_]/, /\w/),
  kebab: matching(/\p{L}/u, /[\p{L}0-9-]/u),
  sigil: matching(/[$%]/, /[A-Za-z0-9]/),
  word: matching(/[^\0- ()]/, /[^\0- ()]/),
  max3: (ch, i) => i < 3 && /[A-Za-z]/.test(String.fromCodePoint(ch)),
  none: () => false,
};

const triple = ({ offset, line, column }) => [offset, line, column];

export function replayTextScanner({ config, steps }, input) {
  const errors = [];
  const scanner = new TextScanner(input, {
    mode: config.mode,
    whitespace: config.whitespace && String.fromCodePoint(...config.whitespace),
    isIdentRune: IDENT_RUNES[config.identRune],
    error: (s, message) => errors.push([message, ...triple(s.position.isValid() ? s.position : s.pos())]),
  });
  const calls = {
    scan: () => [scanner.scan(), scanner.tokenText(), ...triple(scanner.position)],
    next: () => scanner.next(),
    peek: () => scanner.peek(),
    pos: () => triple(scanner.pos()),
    setMode(mode) {
      scanner.mode = mode;
      return null;
    },
  };
  return steps
    .filter(([op]) => op !== "errors")
    .flatMap((step) => {
      const replayed = [...step.slice(0, -1), calls[step[0]](step[1])];
      return errors.length > 0 ? [replayed, ["errors", errors.splice(0)]] : [replayed];
    });
}
