import { distance } from "fastest-levenshtein";
import type { NameForm, NameProfile } from "./name-profile.js";

// The ways in which two names can match, strongest first, in the words that the operator reads.
const LIKELY = [
  "same name",
  "same name, written differently",
  "same name as a DBA",
  "same name, trade words added",
  "same name, place or tagline added",
] as const;
const POSSIBLE = [
  "same distinctive words",
  "same name, other place",
  "same common name, words added",
  "one name is part of the other",
  "similar spelling",
] as const;

export type NameMatch = (typeof LIKELY)[number] | (typeof POSSIBLE)[number];
const BY_STRENGTH: NameMatch[] = [...LIKELY, ...POSSIBLE];

/** The plain rule: names this close once their legal suffixes are gone are always flagged. */
export const MAX_PLAIN_EDITS = 2;
export const MAX_TYPOS = 1;
/** In a shorter key one letter is no typo but another firm's initial. */
const MIN_LETTERS_FOR_TYPO = 6;

/** These come with the trade: lawn care, pest control, junk removal. */
const PART_OF_TRADE = /\b(?:service|care|control|removal)\b ?/g;

export function isLikely(match: NameMatch): boolean {
  return BY_STRENGTH.indexOf(match) < LIKELY.length;
}

export function isStronger(match: NameMatch, than: NameMatch | undefined): boolean {
  return than === undefined || BY_STRENGTH.indexOf(match) < BY_STRENGTH.indexOf(than);
}

/**
 * The strongest way in which two names match, if any. Every rule needs close `plain` names, close `spelling`s or
 * forms of equal `key`, because VendorMatcher looks for no others.
 */
export function compareNames(a: NameProfile, b: NameProfile): NameMatch | undefined {
  if (!a.plain || !b.plain) return undefined;
  if (a.plain === b.plain) return "same name";
  if (a.spelling && a.spelling === b.spelling) return "same name, written differently";
  return strongestOfForms(a, b) ?? (isSpelledAlike(a, b) ? "similar spelling" : undefined);
}

/** The strongest match between forms of equal key. */
export function strongestOfForms(a: NameProfile, b: NameProfile): NameMatch | undefined {
  const shareTrade = (a.trades & b.trades) !== 0;
  let strongest: NameMatch | undefined;
  for (const first of a.forms) {
    for (const second of b.forms) {
      const match = first.key === second.key ? compareForms(first, second, shareTrade) : undefined;
      if (match && isStronger(match, strongest)) strongest = match;
    }
  }
  return strongest;
}

/** Two forms of one key. The more that was cut to reach the key, the better the other words must agree. */
function compareForms(a: NameForm, b: NameForm, shareTrade: boolean): NameMatch | undefined {
  if (isUncut(a) && isUncut(b)) return compareUncut(a, b, shareTrade);
  if (isUncut(a)) return compareWithCut(a, b);
  if (isUncut(b)) return compareWithCut(b, a);
  if (!couldBeBranch(a) || !couldBeBranch(b)) return undefined;
  const wordsAgree = isDistinctive(a) && isDistinctive(b) ? onlyAddsWords(a, b) : sameWords(a, b);
  return wordsAgree ? "same name, other place" : undefined;
}

function compareUncut(a: NameForm, b: NameForm, shareTrade: boolean): NameMatch | undefined {
  const isAlias = a.source === "alias" || b.source === "alias";
  if (isAlias && sameWords(a, b)) return "same name as a DBA";
  if (!isDistinctive(a) && !isDistinctive(b)) return compareCommon(a, b);
  if (onlyAddsWords(a, b)) return isAlias ? "same name as a DBA" : "same name, trade words added";
  if (a.rarity === "rare" && b.rarity === "rare") return "same distinctive words";
  // "Lee Heating & Air" may be "Lee Heating & Cooling", but "Lee & Sons" and "Lee Brothers" chose their names.
  return shareTrade && chosenWords(a) === chosenWords(b) ? "same distinctive words" : undefined;
}

function chosenWords({ businessWords }: NameForm): string {
  return businessWords.replace(PART_OF_TRADE, "").trim();
}

/** Every city has a "Tulsa Roofing Pros" beside its "Tulsa Roofing", so such a name may only gain a trade. */
function compareCommon(a: NameForm, b: NameForm): NameMatch | undefined {
  const isGeneric = a.rarity === "generic" || b.rarity === "generic";
  if (isGeneric && a.businessWords !== b.businessWords) return undefined;
  return onlyAddsWords(a, b) ? "same common name, words added" : undefined;
}

function compareWithCut(whole: NameForm, cut: NameForm): NameMatch | undefined {
  if (cut.source === "fragment") return sameWords(whole, cut) ? "one name is part of the other" : undefined;
  if (!isDistinctive(cut)) return sameWords(whole, cut) ? "same common name, words added" : undefined;
  return onlyAddsWords(whole, cut) ? "same name, place or tagline added" : undefined;
}

function couldBeBranch(form: NameForm): boolean {
  if (form.source === "before separator") return form.rarity !== "generic";
  return form.source === "without place" && isDistinctive(form);
}

function isUncut({ source }: NameForm): boolean {
  return source === "whole" || source === "alias";
}

function isDistinctive({ rarity }: NameForm): boolean {
  return rarity === "rare" || rarity === "distinctive";
}

function sameWords(a: NameForm, b: NameForm): boolean {
  return a.tradeWords === b.tradeWords && a.businessWords === b.businessWords;
}

/** Whether either has all the words of the other. */
function onlyAddsWords(a: NameForm, b: NameForm): boolean {
  return (
    (includesAll(a.tradeWords, b.tradeWords) && includesAll(a.businessWords, b.businessWords)) ||
    (includesAll(b.tradeWords, a.tradeWords) && includesAll(b.businessWords, a.businessWords))
  );
}

function includesAll(words: string, wanted: string): boolean {
  if (wanted === "" || wanted === words) return true;
  if (wanted.length > words.length) return false;
  const present = words.split(" ");
  return wanted.split(" ").every((word) => present.includes(word));
}

function isSpelledAlike(a: NameProfile, b: NameProfile): boolean {
  if (isWithin(MAX_PLAIN_EDITS, a.plain, b.plain)) return true;
  return couldHoldTypo(a) && couldHoldTypo(b) && isWithin(MAX_TYPOS, a.spelling, b.spelling);
}

function couldHoldTypo({ forms }: NameProfile): boolean {
  const first = forms[0];
  return first !== undefined && isDistinctive(first) && first.key.length >= MIN_LETTERS_FOR_TYPO;
}

function isWithin(edits: number, a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= edits && distance(a, b) <= edits;
}
