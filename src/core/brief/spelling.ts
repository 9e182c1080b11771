import { distance } from "fastest-levenshtein";

/** Slips of the finger between two spellings, a swap of neighboring letters counting as one. */
function slipsBetween(typed: string, known: string): number {
  if (Math.abs(typed.length - known.length) > 3) return Number.POSITIVE_INFINITY;
  const edits = distance(typed, known);
  if (edits < 2 || edits > 4) return edits;
  let at = 0;
  while (typed[at] === known[at]) at++;
  const isSwap = typed[at] === known[at + 1] && typed[at + 1] === known[at];
  return isSwap ? Math.min(edits, 1 + distance(typed.slice(at + 2), known.slice(at + 2))) : edits;
}

/** Whether `typed` can hardly be anything but `known`. The shorter a word, the more real words lie one letter away. */
export function isTypoOf(typed: string, known: string): boolean {
  if (typed[0] !== known[0] || typed.length < 4 || Math.abs(typed.length - known.length) > 2) return false;
  const slips = slipsBetween(typed, known);
  if (slips !== 1) return slips === 2 && Math.min(typed.length, known.length) >= 8 && known.length >= 9;
  const isSwap = distance(typed, known) === 2;
  return isSwap || known.length >= 6 || (known.length === 5 && typed.length !== known.length);
}

/** Whether `known` is worth offering to somebody who typed `typed`. */
export function resembles(typed: string, known: string): boolean {
  if (Math.min(typed.length, known.length) < 4 || (typed[0] !== known[0] && typed.at(-1) !== known.at(-1)))
    return false;
  return known.startsWith(typed) || slipsBetween(typed, known) <= (typed[0] === known[0] && typed.length >= 6 ? 2 : 1);
}

export function singular(word: string): string {
  if (!/(?:s|men|')$/.test(word)) return word;
  return word
    .replace(/'s?$/, "")
    .replace(/men$/, "man")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=ch|sh|ss|x|to)es$/, "")
    .replace(/(?<=.[^s])s$/, "");
}

/** What "plumber" shares with "plumbing", and "electrician" with "electrical". */
export function rootOf(word: string): string {
  return singular(word).replace(/(?<=...)(?:ing|er|or|ian|ist|ion|al|ry|ery|y|e)$/, "");
}
