import { PART_WORDS, WIDENING_WORDS } from "../places/area-name.js";
import { wordSet } from "../text.js";
import type { AreaOptions } from "./area-options.js";
import { keyWords } from "./area-spellings.js";
import { promisesPlace } from "./find-mentions.js";
import { soundsLikeVendor, type TradeSearch, unknownTrade } from "./find-trade.js";
import type { Piece } from "./mention.js";
import { isModifier, isUnknown, listedBeside, seek, wordOf } from "./neighbors.js";
import {
  ARTICLES,
  DETERMINERS,
  isDescriptive,
  isGrammar,
  JOB_WORDS,
  PREPOSITIONS,
  PROPERTY_WORDS,
  REQUEST_WORDS,
  VENDOR_WORDS,
} from "./ordinary-words.js";
import { isCapitalized, spanOf } from "./tokens.js";

const MAX_RUN = 4;
const NAME_ENDINGS = wordSet("house apartments apts lofts flats tower towers manor county side street");
const DISTRICTS = wordSet("heights hills beach valley village");
const AFTER_A_NOUN = wordSet("and or who that asap please pls needed wanted today now");

/** Pieces `from` up to but not including `to`. */
interface Run {
  from: number;
  to: number;
}

/**
 * Turns unknown words into mentions without a meaning, but only where a trade or a place should stand. No list of
 * words can tell "falconer" from "disaster"; its position can.
 */
export function markUnknownWords(all: Piece[], trades: TradeSearch, areas: AreaOptions): Piece[] {
  const pieces = [...all];
  for (let from = 0; from < pieces.length; from++) {
    if (!startsRun(pieces, from)) continue;
    const run = runAt(pieces, from, trades.source);
    from = run.from;
    const role = roleOf(pieces, run) ?? roleByLikeness(pieces, run, areas) ?? roleByDefault(pieces, run);
    if (role === "trade") {
      const end = endOfTrade(pieces, run);
      if (PROPERTY_WORDS.has(wordOf(pieces[from - 1]))) from--;
      const words = pieces.slice(from, end);
      pieces.splice(from, words.length, unknownTrade(words, trades));
    } else if (role) {
      const words = pieces.slice(from, NAME_ENDINGS.has(wordOf(pieces[run.to])) ? run.to + 1 : run.to);
      const span = spanOf(words, trades.source);
      const tentative = role === "maybe-place";
      pieces.splice(from, words.length, { kind: "area", ...span, ...areas.unknownPlace(span.text), tentative });
    } else from = run.to - 1;
  }
  return pieces;
}

function startsRun(pieces: Piece[], at: number): boolean {
  const piece = pieces[at];
  if (piece?.kind !== "word" || isGrammar(piece.word)) return false;
  if (isUnknown(piece)) return isCapitalized(piece) || !isDescriptive(piece.word) || promisesPlace(pieces, at);
  // "Old Town" and "New Braunfells" start with an ordinary word.
  return (
    isCapitalized(piece) &&
    isCapitalized(pieces[at + 1]) &&
    promisesPlace(pieces, at) &&
    pieces[at + 1]?.kind === "word" &&
    pieces[at + 1]?.text !== pieces[at + 1]?.text.toUpperCase()
  );
}

function runAt(pieces: Piece[], at: number, source: string): Run {
  return { from: extendsName(pieces, at, source) ? at - 1 : at, to: endOfRun(pieces, at) };
}

function endOfRun(pieces: Piece[], from: number): number {
  const isName = isCapitalized(pieces[from]);
  const continues = (piece: Piece): boolean => {
    if (piece.kind === "number") return /^(?:zone|district|region|ward|sector)$/.test(wordOf(pieces[from]));
    if (piece.kind !== "word" || isGrammar(piece.word)) return false;
    if (!isName) return isUnknown(piece) && !isDescriptive(piece.word);
    return isCapitalized(piece)
      ? isUnknown(piece) || piece.text !== piece.text.toUpperCase()
      : PART_WORDS.has(piece.word);
  };
  return Math.min(seek(pieces, from, 1, continues), from + MAX_RUN);
}

/** Jackson Hole is not Jackson, though Houston Heights is in Houston. */
function extendsName(pieces: Piece[], from: number, source: string): boolean {
  const [area, word] = [pieces[from - 1], pieces[from]];
  const isName = /^\p{Lu}\p{Ll}/u.test(word?.text ?? "") && /\b\p{Ll}/u.test(source);
  const follows = area?.kind === "area" && !area.mapped && source[area.end] === " " && promisesPlace(pieces, from - 1);
  return (
    isName &&
    follows &&
    !DISTRICTS.has(wordOf(word)) &&
    !PART_WORDS.has(wordOf(word)) &&
    !WIDENING_WORDS.has(wordOf(word))
  );
}

function endOfTrade(pieces: Piece[], { to }: Run): number {
  return seek(pieces, to - 1, 1, (piece) => VENDOR_WORDS.has(wordOf(piece)) || JOB_WORDS.has(wordOf(piece)));
}

function roleOf(pieces: Piece[], run: Run): "trade" | "place" | "maybe-place" | undefined {
  const isVendor = soundsLikeVendor(wordOf(pieces[run.to - 1])) || endOfTrade(pieces, run) > run.to;
  const isCued = promisesPlace(pieces, run.from);
  const isAfterArea = listedBeside(pieces, run.from, -1)?.piece.kind === "area";
  if (isCued && !(isAfterArea && isVendor && !isCapitalized(pieces[run.from]))) {
    const followsTrade =
      pieces[seek(pieces, run.from, -1, (piece) => PREPOSITIONS.has(wordOf(piece)))]?.kind === "trade";
    return isCapitalized(pieces[run.from]) || followsTrade || isAfterArea ? "place" : "maybe-place";
  }
  if (isTradeSlot(pieces, run, isVendor)) return "trade";
  return placeRoleOf(pieces, run);
}

function isTradeSlot(pieces: Piece[], run: Run, isVendor: boolean): boolean {
  const end = endOfTrade(pieces, run);
  const next = pieces[end];
  if (next?.kind === "trade") return false;
  if (next?.kind === "word" && !PREPOSITIONS.has(next.word) && !AFTER_A_NOUN.has(next.word)) return false;

  const opening = openingOf(pieces, run.from);
  const isWanted = opening === "count" || opening === "request";
  // A capitalized word that opens a clause is as likely the person who is spoken to.
  const opensClause = opening === "clause" && (!isCapitalized(pieces[run.from]) || next?.kind !== "mark");
  const known = pieces.flatMap((piece) => (piece.kind === "trade" ? [piece.form] : []));
  if (known.length === 0) return isWanted || (opensClause && (isVendor || run.from === 0));
  if (isVendor && (isWanted || (opensClause && run.from === 0 && !known.includes("vendor")))) return true;
  return isListedWithTrades(pieces, { from: opening === "count" ? run.from - 1 : run.from, to: end }, isVendor);
}

/** What leads up to a noun, looking past "a good local". */
function openingOf(pieces: Piece[], at: number): "count" | "request" | "clause" | undefined {
  const lead = seek(pieces, at, -1, (piece) => isModifier(piece) || piece.kind === "area");
  if (pieces[lead]?.kind === "number") return "count";
  const opener = ARTICLES.has(wordOf(pieces[lead])) ? lead - 1 : lead;
  if (REQUEST_WORDS.has(wordOf(pieces[wordOf(pieces[opener]) === "for" ? opener - 1 : opener]))) return "request";
  return opener < 0 || pieces[opener]?.kind === "mark" ? "clause" : undefined;
}

function isListedWithTrades(pieces: Piece[], { from, to }: Run, isVendor: boolean): boolean {
  const sides = [listedBeside(pieces, from, -1), listedBeside(pieces, to - 1, 1)];
  const trades = sides.filter((side) => isWantedTrade(side?.piece));
  if (trades.length === 2 || trades.some((side) => side?.joined)) return true;
  if (sides[0]?.joined) return isVendor || pieces[from]?.kind === "number";
  return isVendor && trades.length > 0 && !isCapitalized(pieces[from]);
}

function isWantedTrade(piece: Piece | undefined): boolean {
  return piece?.kind === "trade" && (piece.form === "vendor" || piece.form === "work");
}

function placeRoleOf(pieces: Piece[], run: Run): "place" | "maybe-place" | undefined {
  const isName = isCapitalized(pieces[run.from]);
  const next = pieces[run.to];
  const endsClause = !next || next.kind === "mark" || AFTER_A_NOUN.has(wordOf(next));
  const [left, right] = [listedBeside(pieces, run.from, -1), listedBeside(pieces, run.to - 1, 1)].map((side) =>
    side?.piece.kind === "area" ? side : undefined,
  );
  if ((left && right) || (isName && (right?.joined || (left && endsClause)))) return "place";

  const before = pieces[seek(pieces, run.from, -1, (piece) => DETERMINERS.has(wordOf(piece)))];
  const signs = [
    PROPERTY_WORDS.has(wordOf(next)) || wordOf(next) === "area",
    isName && (/^(?:for|on|by|to)$/.test(wordOf(before)) || isWantedTrade(next)),
    isName && endsClause && before?.kind === "mark" && isWantedTrade(pieces[run.from - 2]),
    isWantedTrade(before) && (endsClause || next?.kind === "aside"),
  ];
  return signs.includes(true) ? "maybe-place" : undefined;
}

/** "For the cape", where an option is called Cape Cod. */
function roleByLikeness(pieces: Piece[], { from }: Run, areas: AreaOptions): "maybe-place" | undefined {
  const word = wordOf(pieces[from]);
  return areas.resembling(word).some((option) => keyWords(option).includes(word)) ? "maybe-place" : undefined;
}

/** In a brief that names no trade, a strange word that is no name is most likely meant as one: "dumpster rental". */
function roleByDefault(pieces: Piece[], { from }: Run): "trade" | undefined {
  const mayBeTrade = from === 0 || !isCapitalized(pieces[from]);
  return mayBeTrade && pieces.every(({ kind }) => kind !== "trade") ? "trade" : undefined;
}
