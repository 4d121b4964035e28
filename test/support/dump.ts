/** Tokens on one line: a kind that is its own spelling stands alone, and any other as `Kind(text)`. */
export const dump = (tokens) =>
  Array.from(tokens, ({ kind, text }) => (kind === text ? kind : `${kind}(${text})`)).join(" ");

/** Each diagnostic as the text that it covers and its message. */
export const faults = ({ errors, source }) =>
  errors.map(({ start, end, message }) => [source.slice(start, end), message]);
