import { wordSet } from "../text.js";
import { DEFAULT_COUNT, MAX_COUNT, type Question } from "./brief.js";
import { type ChosenTrades, namesThings } from "./choose-trades.js";
import type { Piece, TradeMention } from "./mention.js";
import { isConnector, isModifier, seek, wordOf } from "./neighbors.js";
import { DETERMINERS, isGrammar, PLACE_CUES, REQUEST_WORDS, RESULT_WORDS, VENDOR_WORDS } from "./ordinary-words.js";

const BEFORE_A_COUNT = wordSet(
  "top best just only about around like least max limit count qty x maybe another to than it that of any exactly roughly approx as say be perhaps ideally preferably",
);
const AFTER_A_COUNT = wordSet(
  "total altogether overall combined more max maximum only exactly tops x apiece asap ideally minimum",
);
/** After a number that counts something else: "2 are leaking". Any other small word may follow a count. */
const TELLING = wordSet("are were was have has had need aren't don't won't at on");
const ALREADY_HAD = wordSet("called tried have had has lost fired used contacted our the last all");
const WITHIN_A_PHRASE = wordSet("of the or + , and other");
const MAX_WORDS_TO_NOUN = 7;
const IMPLIED_COUNTS = new Map(Object.entries({ a: 1, an: 1, another: 1, some: DEFAULT_COUNT }));

// These two read an outline of the brief, in which a mention, number or mark stands as its kind.
const PER_AREA =
  /\b(?:(?:per|each) (?:service )?(?:city|market|town|location|area|borough|county|zone|region|side)|(?:in|for) each(?! trade)|each (?:in|for) area (?:mark |and )+area)\b/;
const EACH = /\b(?:number (?:\w+ )?(?:of )?each|per trade|each trade|apiece|trade each)\b/;

/** A number that counts vendors. */
interface Amount {
  value: number;
  text: string;
  at: number;
  trade?: TradeMention;
}

export interface CountReading {
  count: number;
  tradeCounts: Record<string, number>;
  questions: Question[];
}

/** How many vendors are wanted in all, and of each trade when the brief says so. */
export function readCount(pieces: Piece[], trades: ChosenTrades, areaCount: number): CountReading {
  const amounts = [...pieces.keys()].flatMap((at) => amountAt(pieces, at, trades) ?? []);
  const wanted = [...new Map(trades.mentions.map((mention) => [keyOf(mention), mention])).values()];
  const outline = pieces.map((piece) => (piece.kind === "word" ? piece.word : piece.kind)).join(" ");
  const [only, second] = amounts;
  // "2 each" is for each trade if there are several, and else for each area.
  const isEach = EACH.test(outline);
  const isPerTrade = only && !second && wanted.length > 1 && isEach;
  const times = PER_AREA.test(outline) || (isEach && wanted.length < 2) ? Math.max(1, areaCount) : 1;
  const shares = isPerTrade
    ? new Map(wanted.map((mention) => [keyOf(mention), only.value]))
    : sharesOf(pieces, amounts, wanted);

  const stated = amounts.findLast((amount) => !amount.trade && !isAreaShare(pieces, amount));
  const isComplete = wanted.length > 1 && wanted.every((mention) => shares.has(keyOf(mention)));
  const sum = shares.size > 0 ? sumOf([...shares.values()]) : undefined;
  const given = isComplete ? sum : (stated?.value ?? sum);
  const total = given === undefined ? DEFAULT_COUNT : given * times;

  const count = Math.min(MAX_COUNT, Math.max(1, Math.round(total)));
  if (count !== total || [...shares.values()].some((share) => !Number.isInteger(share) || share < 1)) {
    const words = amounts.map(({ text }) => text).join(" + ");
    return { count, tradeCounts: {}, questions: [{ about: "count", words, suggestions: [String(count)] }] };
  }
  const kept = isComplete && wanted.every(({ options }) => options.length === 1) ? [...shares] : [];
  return {
    count,
    tradeCounts: Object.fromEntries(kept.map(([option, share]) => [option, share * times])),
    questions: [],
  };
}

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

const keyOf = (mention: TradeMention): string => mention.options[0] ?? mention.word;

/** The number given for each trade. Beside a counted trade, "an electrician" is one; alone, it asks for the usual choice. */
function sharesOf(pieces: Piece[], amounts: Amount[], wanted: TradeMention[]): Map<string, number> {
  const areaShares = amounts.filter((amount) => !amount.trade && isAreaShare(pieces, amount));
  // In "5 plumbers, 3 in Austin and 2 in Dallas" the later numbers divide the first.
  const isBreakdown = areaShares.length > 1 && sumOf(areaShares.map(({ value }) => value)) === amounts[0]?.value;
  const shares = new Map<string, number>();
  let current = wanted[0];
  for (const amount of amounts.filter((each) => each.trade || (areaShares.includes(each) && !isBreakdown))) {
    current = amount.trade ?? current;
    const key = current ? keyOf(current) : "";
    shares.set(key, (shares.get(key) ?? 0) + amount.value);
  }
  if (!amounts.some(({ trade }) => trade)) return shares;
  for (const mention of wanted) {
    const lead = seek(pieces, pieces.indexOf(mention), -1, isModifier);
    const implied = IMPLIED_COUNTS.get(wordOf(pieces[lead]));
    const share = shares.get(keyOf(mention)) ?? 0;
    if (implied && (share === 0 || wordOf(pieces[lead - 1]) === "and")) shares.set(keyOf(mention), share + implied);
  }
  return shares;
}

/** "... and 2 in Dallas", or "Dallas (2)". */
function isAreaShare(pieces: Piece[], { at }: Amount): boolean {
  if (pieces[at - 2]?.kind === "area" && wordOf(pieces[at - 1]) === "(" && wordOf(pieces[at + 1]) === ")") return true;
  const next = seek(pieces, at, 1, (piece) => PLACE_CUES.has(wordOf(piece)) || /^(?:more|for)$/.test(wordOf(piece)));
  const before = pieces[at - 1];
  return (
    next > at + 1 &&
    pieces[next]?.kind === "area" &&
    (before?.kind === "mark" || before?.kind === "area" || isConnector(before))
  );
}

function amountAt(pieces: Piece[], at: number, trades: ChosenTrades): Amount | undefined {
  const piece = pieces[at];
  // Of "3-5" and "2 or 3", the larger number counts.
  const startsRange = /^(?:-|to|or)$/.test(wordOf(pieces[at + 1])) && pieces[at + 2]?.kind === "number";
  if (piece?.kind !== "number" || startsRange || isHistory(pieces, at)) return undefined;
  const amount = { value: Number(piece.word), text: piece.text, at };

  const noun = nounAfter(pieces, at);
  const owner = tradeBefore(pieces, at);
  if (owner && trades.mentions.includes(owner) && isAlone(pieces, at) && isTrailing(pieces, at, noun))
    return { ...amount, trade: owner };
  if (noun?.kind === "trade") return isCountable(noun, trades) ? { ...amount, trade: noun } : undefined;
  return noun || isAlone(pieces, at) ? amount : undefined;
}

/** "We called 4 plumbers" and "our 2 roofers" count what they had, unlike "the 5 best" and "can I have 4". */
function isHistory(pieces: Piece[], at: number): boolean {
  const isRanking = /^(?:best|top|closest|nearest|cheapest|highest|most)$/.test(wordOf(pieces[at + 1]));
  const isPolite = /^(?:can|could|may)$/.test(wordOf(pieces[at - 3]));
  return ALREADY_HAD.has(wordOf(pieces[at - 1])) && !isRanking && !isPolite;
}

/** The trade, or word such as "vendors", that a number stands before. */
function nounAfter(pieces: Piece[], at: number): Piece | undefined {
  const ahead = pieces.slice(at + 1, at + 1 + MAX_WORDS_TO_NOUN);
  for (const [offset, piece] of ahead.entries()) {
    const word = wordOf(piece);
    const isLastTrade = piece.kind === "trade" && !(piece.form === "thing" && ahead[offset + 1]?.kind === "trade");
    if (isLastTrade || ((VENDOR_WORDS.has(word) || RESULT_WORDS.has(word)) && ahead[offset + 1]?.kind !== "trade"))
      return piece;
    const isLinking = WITHIN_A_PHRASE.has(word) && (offset > 0 || !/^(?:,|and)$/.test(word));
    if (!isLinking && piece.kind !== "area" && piece.kind !== "trade" && !(isModifier(piece) && !/[^su]s$/.test(word)))
      break;
  }
  return undefined;
}

function isCountable(noun: TradeMention, trades: ChosenTrades): boolean {
  return trades.mentions.includes(noun) && (trades.requested || noun.form === "vendor") && !namesThings(noun);
}

/** The trade in "plumbers x3", "plumbers (3)" or "plumbers: 3". */
function tradeBefore(pieces: Piece[], at: number): TradeMention | undefined {
  const piece = pieces[/^[x(:=-]$/.test(wordOf(pieces[at - 1])) ? at - 2 : at - 1];
  return piece?.kind === "trade" ? piece : undefined;
}

/** In "2 plumbers 3 roofers" the 3 belongs to what follows; in "plumbers x2 roofers x3" the 2 to what precedes. */
function isTrailing(pieces: Piece[], at: number, noun: Piece | undefined): boolean {
  return noun?.kind !== "trade" || /^[x(:=]$/.test(wordOf(pieces[at - 1]));
}

/** A number with no noun is a count only where nothing else could own it: "just 2", "need 5 in Austin". */
function isAlone(pieces: Piece[], at: number): boolean {
  const [before, number, next] = [pieces[at - 1], pieces[at], pieces[at + 1]];
  const isAskedFor = REQUEST_WORDS.has(wordOf(before));
  const opens = before?.kind !== "word" || isAskedFor || isConnector(before) || BEFORE_A_COUNT.has(before.word);
  const closes =
    next?.kind !== "word" || AFTER_A_COUNT.has(next.word) || (isGrammar(next.word) && !TELLING.has(next.word));
  return opens && closes && !isPronoun(pieces, at) && (isAskedFor || /^\d\d?$/.test(number?.word ?? ""));
}

/** "Find one that's open" and "two of our tenants" count no vendors, unlike "I only need one" and "one of each". */
function isPronoun(pieces: Piece[], at: number): boolean {
  if (wordOf(pieces[at + 1]) === "of")
    return DETERMINERS.has(wordOf(pieces[at + 2])) && !/^th[eo]se$/.test(wordOf(pieces[at + 2]));
  const before = pieces[at - 1];
  const isStressed = /^(?:just|only|and|x)$/.test(wordOf(before)) || wordOf(pieces[at - 2]) === "only";
  return pieces[at]?.text.toLowerCase() === "one" && before?.kind === "word" && !isStressed;
}
