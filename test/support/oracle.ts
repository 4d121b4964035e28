// A slow lexer that follows the documented rules with the host's sticky RegExp, to check the automaton against.

const escaped = (text) => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");

function stickyOf(source, caseless, readsPairs) {
  if (typeof source === "string")
    return new RegExp(escaped(source), caseless ? "iy" : readsPairs ? "uy" : "y");
  return new RegExp(source, `${source.flags}y${readsPairs && !/[uv]/.test(source.flags) ? "u" : ""}`);
}

function rulesOf(definition, name, seen = new Set()) {
  if (seen.has(name)) return [];
  seen.add(name);
  const mode = definition.modes[name];
  const literals = (mode.literals ?? []).map((match) => ({ match, kind: match, caseless: mode.caseless }));
  const named = Object.entries(mode.rules).map(([kind, rule]) => ({ kind, ...rule }));
  const own = [...literals, ...named].flatMap((rule) =>
    [rule.match].flat().map((match) => ({ ...rule, match })),
  );
  return [...own, ...(mode.include ?? []).flatMap((included) => rulesOf(definition, included, seen))];
}

function lengthAt(regexp, text, position) {
  regexp.lastIndex = position;
  return regexp.exec(text)?.[0].length;
}

/** The tokens of a text as `[kind, start, end]`, trivia included. Only literals may have a `followedBy`. */
export function oracleTokens(definition, text) {
  const readsPairs = /[\ud800-\udfff]/.test(text);
  const prefersFirst = (name) => (definition.modes[name].prefer ?? definition.prefer) === "first";
  const modes = {};
  for (const name of Object.keys(definition.modes)) {
    const rules = rulesOf(definition, name).map((rule) => ({
      ...rule,
      head: stickyOf(rule.match, rule.caseless, readsPairs),
      tail: stickyOf(rule.followedBy ?? "", rule.caseless, readsPairs),
    }));
    modes[name] = prefersFirst(name)
      ? rules
      : [
          ...rules.filter(({ match }) => typeof match === "string"),
          ...rules.filter(({ match }) => typeof match !== "string"),
        ];
  }

  const stack = ["main"];
  function best(position, previous) {
    let winner = null;
    for (const rule of modes[stack.at(-1)]) {
      if ((rule.after && !rule.after.includes(previous)) || rule.notAfter?.includes(previous)) continue;
      const length = lengthAt(rule.head, text, position);
      const total = length + lengthAt(rule.tail, text, position + (length ?? 0));
      // The only hook of a random rule declines a match that ends in "b".
      if (rule.scan && text[position + length - 1] === "b" && length > 0) continue;
      if (total > (winner?.total ?? -1)) winner = { rule, length, total };
      if (winner && prefersFirst(stack.at(-1))) break;
    }
    return winner;
  }

  const tokens = [];
  let previous = null;
  for (let position = 0; ; ) {
    const winner = best(position, previous);
    let end = position;
    if (winner) {
      const { kind, skip, trivia, pop, next, push } = winner.rule;
      end += winner.length;
      tokens.push([kind, position, end]);
      if (!skip && !trivia) previous = kind;
      if (pop && stack.length > 1) stack.pop();
      if (next) stack[stack.length - 1] = next;
      if (push) stack.push(push);
    } else {
      if (position === text.length) return tokens;
      previous = definition.fallback ?? "Error";
      do end += text.codePointAt(end) > 0xffff ? 2 : 1;
      while (end < text.length && !best(end, previous));
      tokens.push([previous, position, end]);
    }
    position = end;
  }
}
