import { TRADES, type Trade } from "./catalog.js";
import { findPhrases, indexPhrases, wordsOf } from "./phrases.js";

const BY_OPTION_NAME = indexPhrases(TRADES, (trade) => [...trade.optionNames, trade.term]);
// A bare "Pool" is the one name that favors neither of two trades.
const POOL_TRADES = TRADES.filter((trade) => trade.id.startsWith("pool-"));
BY_OPTION_NAME.set("pool", POOL_TRADES);
const BY_CLOSED_NAME = new Map([...BY_OPTION_NAME].map(([name, trades]) => [name.replaceAll(" ", ""), trades]));

/** Words that an option may carry without naming another line of work. */
const FILLER = new Set(
  wordsOf(`service repair install installation installer replacement contractor contracting company vendor pro
    specialist technician tech guy work care system maintenance general residential commercial home house property
    interior exterior emergency licensed swimming removal other misc svc maint management mgmt control upkeep crew
    team master major unit apartment rental tune up ups need preferred approved backup primary etc hr hour weekly routine
    urgent`),
);

const JOBS_IN_ANY_TRADE = ["house-cleaning", "home-inspection", "handyman"];

const SEPARATOR = /[&+,;:|()[\]–—]|\/(?!c\b)|\s(?:-|and|or)\s/i;

/**
 * The catalog's trades that a Trade option stands for: those it names, then those they cover.
 * Empty when it names none, as "Pool Table Repair" does.
 */
export function tradesOfOption(optionName: string): Trade[] {
  const named = tradesNamedBy(optionName);
  const covered = named.flatMap((trade) => TRADES.filter(({ id }) => trade.covers.includes(id)));
  return [...new Set([...named, ...covered])];
}

/** Only the trades that the option names outright. */
export function tradesNamedBy(optionName: string): Trade[] {
  const parts = optionName.split(SEPARATOR).map(wordsOf);
  const last = parts.findLast((words) => words.length > 0) ?? [];
  const sharedEnding = last.length > 1 ? last.at(-1) : undefined;
  const telling = parts.filter((words) => words.some((word) => !FILLER.has(word)));
  const trades = (telling.length > 0 ? telling : parts).flatMap(
    // "Window & Gutter Cleaning" is about cleaning windows, not fitting them.
    (words) => (sharedEnding && BY_OPTION_NAME.get([...words, sharedEnding].join(" "))) || tradesOfPart(words),
  );
  return [...new Set(trades)];
}

function tradesOfPart(words: string[]): Trade[] {
  // "Yardwork" is yard work.
  const whole = BY_OPTION_NAME.get(words.join(" ")) ?? BY_CLOSED_NAME.get(words.join(""));
  if (whole) return whole;
  const { found, rest } = findPhrases(words, BY_OPTION_NAME);
  if (rest.some((word) => !FILLER.has(word) && !/^\d+$/.test(word))) return [];
  // In "Roof Inspection" or "HVAC Maintenance" the first word is the trade and the second only the job.
  return found.filter((trade, at) => at === 0 || !JOBS_IN_ANY_TRADE.includes(trade.id));
}

/** For an option outside the catalog: the words of each kind of work that it lists. "Other" has none. */
export function tellingWords(optionName: string): string[][] {
  const parts = optionName.split(SEPARATOR).map(wordsOf);
  return parts.map((words) => words.filter((word) => !FILLER.has(word))).filter((words) => words.length > 0);
}
