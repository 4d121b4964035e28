/**
 * One spelling for all the cases of a word, by the rule of the `i` flag without `u`, which caseless literals follow:
 * a UTF-16 unit becomes its upper case, unless that is longer, as for the sharp s, or is ASCII, as for the long s.
 */
export function canonicalCase(word: string): string {
  if (!/[^ -~]/.test(word)) return word.toUpperCase();
  return word.replace(/./gs, (unit) => {
    const upper = unit.toUpperCase();
    return upper.length > 1 || (unit >= "\x80" && upper < "\x80") ? unit : upper;
  });
}

export const hasCases = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();
