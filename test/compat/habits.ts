// What programs do with a lexer besides calling it: they wrap it, give it fields, and run other lexers in its callbacks.
import { defineLexer } from "lexwright";
import { chooser } from "./random-patterns.js";

export const FALSY = [false, undefined, null, 0, ""];
export const TRUTHY = [true, 1, "yes", {}];

/** The originals have none of these, and a stand-in might be tempted by each. */
export const FIELD_NAMES = [
  "settings",
  "lexer",
  "grammar",
  "plan",
  "inner",
  "readAhead",
  "queuedAction",
  "options",
];

const isWrappable = (value) =>
  typeof value === "object" && value !== null && !(value instanceof RegExp || value instanceof String);

/** As Vue's `reactive`: every object that is read gets its own Proxy, and always the same one. */
export function deepProxy(root, onAccess = () => {}) {
  const proxies = new WeakMap();
  const handler = {
    get(target, key, receiver) {
      onAccess();
      return wrap(Reflect.get(target, key, receiver));
    },
    set(target, key, value, receiver) {
      onAccess();
      return Reflect.set(target, key, value, receiver);
    },
  };
  function wrap(value) {
    if (!isWrappable(value) || !Object.isExtensible(value)) return value;
    if (!proxies.has(value)) {
      const proxy = new Proxy(value, handler);
      proxies.set(value, proxy).set(proxy, proxy);
    }
    return proxies.get(value);
  }
  return wrap(root);
}

/** Mostly the lexer itself, or else one of the things that programs use in its place. */
export function randomGuise(random, lexer, onAccess) {
  const { pick, oneIn } = chooser(random);
  if (!oneIn(3)) return lexer;
  return pick([
    () => new Proxy(lexer, {}),
    () => deepProxy(lexer, onAccess),
    () => Object.create(lexer),
    () => Object.assign(Object.create(Object.getPrototypeOf(lexer)), lexer),
    () => Object.assign(lexer, Object.fromEntries(FIELD_NAMES.map((name) => [name, { name }]))),
  ])();
}

const other = defineLexer({
  modes: {
    outer: { rules: { Open: { match: "(", push: "inner" }, Word: /\p{L}+/u } },
    inner: { rules: { Open: { match: "(", push: "inner" }, Close: { match: ")", pop: true }, Any: /[^()]/ } },
  },
});
const OTHER_TEXT = "été((x)y(z".repeat(40);

/**
 * What the callbacks of a random lexer do besides their job. Nothing, unless `isBusy`: then each overwrites the shared
 * memory's text, records, stack and classes, and runs `again`, which is to use the very lexer that called it.
 */
export function callbacksFor(isBusy) {
  let isNested = false;
  const callbacks = {
    again: () => {},
    runOther() {
      if (isBusy) other.tokenize(OTHER_TEXT, { engine: "wasm" });
    },
    /** It throws by a number from the callback's arguments, since the libraries need not call it equally often. */
    run(number) {
      if (!isBusy || isNested) return;
      isNested = true;
      try {
        callbacks.again();
      } finally {
        isNested = false;
      }
      callbacks.runOther();
      if (number % 61 === 37) throw new Error("a callback throws");
    },
  };
  return callbacks;
}
