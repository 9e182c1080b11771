import { fold } from "../text.js";
import { BUSINESS_WORDS, FILLER_WORDS, LEGAL_WORDS, PLACE_WORDS, PRAISE_WORDS } from "./common-words.js";
import { GENERAL_WORK_WORDS, TRADE_WORDS } from "./trade-words.js";

type WordKind = "filler" | "business" | "trade" | "praise" | "place" | "distinctive";

export interface Term {
  word: string;
  /** The word without a plural's "s", so that "Browns" and "Brown's" agree. */
  stem: string;
  kind: WordKind;
}

/** Longer than any real name. What follows is not read, which bounds the work on a stranger's text. */
const MAX_NAME_LENGTH = 300;

const LEGAL_SUFFIX = /^(l\.?l\.?c|inc|incorporated|corp|corporation|co|company|ltd|limited|l\.?l\.?p|l\.?p|pllc)\.?$/i;
const WEB_ADDRESS_PARTS = /\bwww\.|\.(?:com|net|org|biz|us)\b/g;
const SHORT_FORMS = new Map([
  ["saint", "st"],
  ["ft", "fort"],
  ["mt", "mount"],
  ["mister", "mr"],
  ["doctor", "dr"],
]);

const wordsIn = (list: string): string[] => list.split(/\s+/);
const stemOf = (word: string): string =>
  word.length > 3 && word.endsWith("s") && !word.endsWith("ss") ? word.slice(0, -1) : word;

const LEGAL = new Set(wordsIn(LEGAL_WORDS));
const VOCABULARY: [WordKind, string][] = [
  ["filler", FILLER_WORDS],
  ["business", `${BUSINESS_WORDS} ${GENERAL_WORK_WORDS}`],
  ["trade", Object.values(TRADE_WORDS).join(" ")],
  ["praise", PRAISE_WORDS],
  ["place", PLACE_WORDS],
];
const KINDS = new Map(VOCABULARY.flatMap(([kind, list]) => wordsIn(list).map((word) => [stemOf(word), kind] as const)));

/** "Acme Roofing Co., Inc." → "Acme Roofing". A name that is nothing but a suffix stays whole. */
export function withoutLegalSuffix(name: string): string {
  // Words and the gaps between them, in turn.
  const parts = name.trim().split(/([\s,]+)/);
  while (parts.length > 2 && LEGAL_SUFFIX.test(parts.at(-1) ?? "")) parts.length -= 2;
  return parts.join("");
}

/**
 * A name's words in lower case, without accents, punctuation, possessives or legal forms. "&" is "and", and initials
 * are one word: "J. & B. Núñez's Heating & A/C, LLC" → jb, nunez, heating, and, ac.
 */
export function nameWords(name: string): string[] {
  const text = fold(name.slice(0, MAX_NAME_LENGTH).replace(/[®™©℠]/g, " "))
    .replace(WEB_ADDRESS_PARTS, " ")
    .replace(/\bp?\.?l\.l\.[cp]\b/g, " ")
    .replace(/['’‘`]s\b|['’‘`]/g, "")
    .replace(/[&+]/g, " and ");
  const words = joinInitials(text.match(/[\p{L}\p{N}]+/gu) ?? []);
  return words.filter((word) => !LEGAL.has(word)).map((word) => SHORT_FORMS.get(word) ?? word);
}

function joinInitials(words: string[]): string[] {
  const joined: string[] = [];
  let inInitials = false;
  for (const [index, word] of words.entries()) {
    if (inInitials && word === "and" && words[index + 1]?.length === 1) continue;
    joined.push(inInitials && word.length === 1 ? `${joined.pop()}${word}` : word);
    inInitials = word.length === 1;
  }
  return joined;
}

/** A name's words, each with what it says about the business. */
export function nameTerms(name: string): Term[] {
  const terms = nameWords(name).map((word): Term => {
    const stem = stemOf(word);
    return { word, stem, kind: KINDS.get(stem) ?? "distinctive" };
  });
  for (const [index, term] of terms.entries()) {
    const next = terms[index + 1];
    if (next && KINDS.get(term.word + next.stem) === "place") term.kind = next.kind = "place";
  }
  return terms;
}

/**
 * The words that set a name apart: no trade, legal form, self-praise, filler, state or large city.
 * "Blue Heron Pool Service of Austin" → blue, heron. "Best Austin Plumbing" has none.
 */
export function distinctiveWords(name: string): string[] {
  return nameTerms(name)
    .filter(({ kind }) => kind === "distinctive")
    .map(({ word }) => word);
}
