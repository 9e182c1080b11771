import { PART_WORDS } from "../places/area-name.js";
import type { AreaOptions } from "./area-options.js";
import { promisesPlace } from "./find-mentions.js";
import { soundsLikeVendor, type TradeSearch, unknownTrade } from "./find-trade.js";
import type { AreaMention, Piece } from "./mention.js";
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
  wordSet,
} from "./ordinary-words.js";
import { isCapitalized, spanOf } from "./tokens.js";

const MAX_RUN = 4;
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
    const run = { from, to: endOfRun(pieces, from) };
    const place = (tentative: boolean): AreaMention => {
      const to =
        run.to +
        Number(/^(?:house|apartments|apts|lofts|flats|towers?|manor|county|side)$/.test(wordOf(pieces[run.to])));
      const span = spanOf(pieces.slice(from, to), trades.source);
      return { kind: "area", ...span, ...areas.unknownPlace(span.text), tentative };
    };
    const role = roleOf(pieces, run);
    if (!role) {
      from = run.to - 1;
      continue;
    }
    const mention =
      role === "trade"
        ? unknownTrade(pieces.slice(from, endOfTrade(pieces, run)), trades)
        : place(role === "maybe-place");
    pieces.splice(
      from,
      pieces.filter(({ start, end }) => start >= mention.start && end <= mention.end).length,
      mention,
    );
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
  if (next?.kind === "trade" || (next?.kind === "word" && !PREPOSITIONS.has(next.word) && !AFTER_A_NOUN.has(next.word)))
    return false;

  const lead = seek(pieces, run.from, -1, (piece) => isModifier(piece) || piece.kind === "area");
  const opener = ARTICLES.has(wordOf(pieces[lead])) ? lead - 1 : lead;
  const isCounted = pieces[lead]?.kind === "number";
  const isAskedFor =
    REQUEST_WORDS.has(wordOf(pieces[opener])) ||
    (wordOf(pieces[opener]) === "for" && REQUEST_WORDS.has(wordOf(pieces[opener - 1])));
  const known = pieces.flatMap((piece) => (piece.kind === "trade" ? [piece] : []));
  if (known.length === 0)
    return (
      isCounted ||
      isAskedFor ||
      (opener < 0 && (isVendor || !isCapitalized(pieces[run.from]) || next?.kind === "word" || !next)) ||
      (isVendor && pieces[opener]?.kind === "mark")
    );
  if (isVendor && (isCounted || isAskedFor)) return true;
  if (isVendor && opener < 0 && known.every(({ form }) => form !== "vendor") && !isCapitalized(pieces[run.from]))
    return true;

  const first = isCounted ? lead : run.from;
  const sides = [listedBeside(pieces, first, -1), listedBeside(pieces, end - 1, 1)];
  const [left, right] = sides.map((side) =>
    side?.piece.kind === "trade" && /vendor|work/.test(side.piece.form) ? side : undefined,
  );
  if (left?.joined || right?.joined || (left && right) || (isCounted && sides[0]?.joined)) return true;
  return isVendor && (sides[0]?.joined === true || (!isCapitalized(pieces[run.from]) && (left ?? right) !== undefined));
}

function placeRoleOf(pieces: Piece[], run: Run): "place" | "maybe-place" | undefined {
  const [left, right] = [listedBeside(pieces, run.from, -1), listedBeside(pieces, run.to - 1, 1)];
  const isName = isCapitalized(pieces[run.from]);
  if (right?.piece.kind === "area" && (right.joined ? isName : left?.piece.kind === "area")) return "place";
  const before = pieces[seek(pieces, run.from, -1, (piece) => DETERMINERS.has(wordOf(piece)))];
  const next = pieces[run.to];
  if (PROPERTY_WORDS.has(wordOf(next)) || wordOf(next) === "area") return "maybe-place";
  if (isName && /^(?:for|on|by|to)$/.test(wordOf(before))) return "maybe-place";
  const endsClause = !next || next.kind === "mark" || next.kind === "aside" || AFTER_A_NOUN.has(wordOf(next));
  const isWanted = (piece?: Piece): boolean =>
    piece?.kind === "trade" && piece.form !== "thing" && piece.form !== "symptom";
  const followsTrade = isWanted(before) || (isName && before?.kind === "mark" && isWanted(pieces[run.from - 2]));
  return (followsTrade && endsClause) || (isName && isWanted(next)) ? "maybe-place" : undefined;
}
