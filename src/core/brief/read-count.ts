import { DEFAULT_COUNT, MAX_COUNT, type Question } from "./brief.js";
import type { ChosenTrades } from "./choose-trades.js";
import type { Piece, TradeMention } from "./mention.js";
import { isConnector, isModifier, seek, wordOf } from "./neighbors.js";
import { PLACE_CUES, REQUEST_WORDS, RESULT_WORDS, VENDOR_WORDS, wordSet } from "./ordinary-words.js";

const BEFORE_A_COUNT = wordSet(
  "top best just only about around like least max limit count qty x maybe another to than it that of",
);
const AFTER_A_COUNT = wordSet("please pls plz thanks total each per more max x of is would will or for apiece if asap");
const ALREADY_HAD = wordSet("called tried have had has lost fired used contacted our the last all");
const WITHIN_A_PHRASE = wordSet("of the or + , and other");
const MAX_WORDS_TO_NOUN = 7;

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
  const line = pieces.map((piece) => (piece.kind === "word" ? piece.word : piece.kind)).join(" ");
  const isPerArea =
    /\b(?:(?:per|each|every) (?:service )?(?:city|market|town|location|area)|(?:in|for) each(?! trade)|each (?:in|for) area (?:mark |and |area )+area)\b/.test(
      line,
    );
  const isPerTrade = /\b(?:number (?:\w+ )?(?:of )?each|per trade|each trade|apiece|trade each)\b/.test(line);
  const wanted = [...new Map(trades.mentions.map((mention) => [keyOf(mention), mention])).values()];
  const times = isPerArea || (isPerTrade && wanted.length < 2) ? Math.max(1, areaCount) : 1;

  const shares = sharesOf(pieces, amounts, wanted, isPerTrade);
  const stated = amounts.findLast((amount) => !amount.trade && !isAreaShare(pieces, amount));
  const isComplete = wanted.length > 1 && wanted.every((mention) => shares.has(keyOf(mention)));
  const sum = [...shares.values()].reduce((total, share) => total + share, 0);
  const total = times * ((isComplete ? sum : stated?.value) ?? (shares.size > 0 ? sum : DEFAULT_COUNT));

  const count = Math.min(MAX_COUNT, Math.max(1, Math.round(total)));
  const isUsable = count === total && [...shares.values()].every((share) => Number.isInteger(share) && share > 0);
  const isShared = isUsable && isComplete && wanted.every(({ options }) => options[0]);
  return {
    count,
    tradeCounts: isShared ? Object.fromEntries([...shares].map(([option, share]) => [option, share * times])) : {},
    questions: isUsable
      ? []
      : [
          {
            about: "count",
            words: amounts
              .map(({ text }) => text)
              .slice(0, 6)
              .join(" + "),
            suggestions: [String(count)],
          },
        ],
  };
}

const keyOf = (mention: TradeMention): string => mention.options[0] ?? mention.word;

/** The number given for each trade. Beside a counted trade, "an electrician" is one; alone, it asks for the usual choice. */
function sharesOf(
  pieces: Piece[],
  amounts: Amount[],
  wanted: TradeMention[],
  isPerTrade: boolean,
): Map<string, number> {
  const [only, second] = amounts;
  if (only && !second && isPerTrade && wanted[1]) return new Map(wanted.map((mention) => [keyOf(mention), only.value]));

  const shares = new Map<string, number>();
  const areaShares = amounts.filter((amount) => !amount.trade && isAreaShare(pieces, amount));
  // In "5 plumbers, 3 in Austin and 2 in Dallas" the later numbers divide the first.
  const isBreakdown = areaShares.length > 1 && areaShares.reduce((sum, { value }) => sum + value, 0) === only?.value;
  let current = wanted[0];
  for (const amount of amounts) {
    current = amount.trade ?? current;
    const key = current ? keyOf(current) : "";
    if (amount.trade || (areaShares.includes(amount) && !isBreakdown))
      shares.set(key, (shares.get(key) ?? 0) + amount.value);
  }
  for (const mention of amounts.some(({ trade }) => trade) ? wanted : []) {
    const article = wordOf(pieces[seek(pieces, pieces.indexOf(mention), -1, isModifier)]);
    const implied = /^(?:an?|another)$/.test(article) ? 1 : DEFAULT_COUNT;
    if (!shares.has(keyOf(mention)) && /^(?:an?|another|some)$/.test(article)) shares.set(keyOf(mention), implied);
  }
  return shares;
}

/** "... and 2 in Dallas". */
function isAreaShare(pieces: Piece[], { at }: Amount): boolean {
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
  const isPast =
    ALREADY_HAD.has(wordOf(pieces[at - 1])) &&
    !/^(?:best|top|closest|nearest|cheapest|highest|most)$/.test(wordOf(pieces[at + 1])) &&
    !/^(?:can|could) (?:i|we)$/.test(`${wordOf(pieces[at - 3])} ${wordOf(pieces[at - 2])}`);
  if (piece?.kind !== "number" || startsRange || isPast) return undefined;
  const amount = { value: Number(piece.word), text: piece.text, at };

  const noun = nounAfter(pieces, at);
  const owner = tradeBefore(pieces, at);
  if (owner && trades.mentions.includes(owner) && isAlone(pieces, at) && isTrailing(pieces, at, noun))
    return { ...amount, trade: owner };
  if (noun?.kind === "trade") return isCountable(noun, trades) ? { ...amount, trade: noun } : undefined;
  return noun || isAlone(pieces, at) ? amount : undefined;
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

/** "3 AC" counts vendors, but "3 toilets" does not. */
function isCountable(noun: TradeMention, trades: ChosenTrades): boolean {
  if (!trades.requested || !trades.mentions.includes(noun)) return false;
  return (
    noun.form !== "thing" ||
    !/[^s]s$/.test(noun.word) ||
    noun.options.some((option) => option.toLowerCase().includes(noun.word))
  );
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
    next?.kind !== "word" || isConnector(next) || PLACE_CUES.has(next.word) || AFTER_A_COUNT.has(next.word);
  const isPronoun = number?.text.toLowerCase() === "one" && !/^(?:just|only|need|and|,|x)$/.test(wordOf(before));
  return opens && closes && !isPronoun && (isAskedFor || /^\d\d?$/.test(number?.word ?? ""));
}
