import { fold } from "../text.js";

/** Plain singular words, so that "A/C & Drains" and "ac drain" compare equal. */
export function wordsOf(text: string): string[] {
  return fold(text)
    .replace(/\ba[/.-]c\b/g, "ac")
    .replace(/['’]/g, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== "" && word !== "and")
    .map((word) => (word.length > 3 ? word.replace(/(?<!s)s$/, "") : word));
}

export const phraseOf = (text: string): string => wordsOf(text).join(" ");

/** Phrase → everything that lists it. */
export function indexPhrases<T>(items: readonly T[], phrasesOf: (item: T) => readonly string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items)
    for (const phrase of new Set(phrasesOf(item).map(phraseOf)))
      index.set(phrase, [...(index.get(phrase) ?? []), item]);
  return index;
}

const LONGEST_PHRASE = 4;

/** Reads left to right and takes the longest phrase each time, so "window cleaning" is neither windows nor cleaning. */
export function findPhrases<T>(words: string[], index: ReadonlyMap<string, T[]>): { found: T[]; rest: string[] } {
  const found: T[] = [];
  const rest: string[] = [];
  for (let at = 0; at < words.length; ) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    while (length > 0 && !index.has(words.slice(at, at + length).join(" "))) length -= 1;
    if (length > 0) found.push(...(index.get(words.slice(at, at + length).join(" ")) ?? []));
    else rest.push(...words.slice(at, at + 1));
    at += Math.max(length, 1);
  }
  return { found: [...new Set(found)], rest };
}
