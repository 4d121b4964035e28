import type { PlainGrammar } from "./peers.js";

export const JSON_GRAMMAR: PlainGrammar = {
  keywords: ["true", "false", "null"],
  symbols: ["{", "}", "[", "]", ":", ","],
  patterns: {
    Space: /[ \t\r\n]+/,
    String: /"[^"\\\n]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\n]*)*"/,
    Number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/,
  },
};
