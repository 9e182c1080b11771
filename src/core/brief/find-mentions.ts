import { PART_WORDS } from "../places/area-name.js";
import type { AreaOptions } from "./area-options.js";
import { findNamedArea, findOtherArea, MAX_AREA_TOKENS } from "./find-area.js";
import { findPremises } from "./find-premises.js";
import { findTrade, joinCompound, MAX_TRADE_TOKENS, respelled, type TradeSearch } from "./find-trade.js";
import type { AreaMention, Piece, TradeMention } from "./mention.js";
import { isConnector, seek, wordOf } from "./neighbors.js";
import { DETERMINERS, PLACE_CUES, wordSet } from "./ordinary-words.js";
import type { Token } from "./tokens.js";

const CUE_PHRASES =
  /(?:^| )(?:at|(?:close|next) to|(?:out|outside|_|north|south|east|west) of|(?:zip|zipcode|code|area|location|city)(?: [:=])?)$/;
const WIDENERS = wordSet("greater metro");

/** Reads left to right, and at each word takes the longest trade or place that starts there. */
export function findMentions(tokens: Token[], trades: TradeSearch, areas: AreaOptions): Piece[] {
  const corrected = respelled(tokens, trades.options.respell);
  const pieces: Piece[] = [];
  for (let at = 0; at < tokens.length; ) {
    const ahead = tokens.slice(at, at + MAX_AREA_TOKENS);
    const tradeIn = (words: Token[], offset = 0): TradeMention | undefined =>
      findTrade(words.slice(at + offset, at + offset + MAX_TRADE_TOKENS), pieces.at(-1), trades);
    const search = { options: areas, source: trades.source, cued: promisesPlace(pieces, pieces.length) };
    const other = findOtherArea(ahead, search);
    const piece =
      longest([
        findNamedArea(ahead, search),
        // Mason is a town after "in", and a trade anywhere else.
        search.cued && other?.options[0] ? other : undefined,
        tradeIn(tokens),
        search.cued ? other : undefined,
        tradeIn(corrected),
        other,
        findPremises(ahead, (offset) => tradeIn(corrected, offset) !== undefined, search),
      ]) ?? ahead[0];
    if (!piece) break;
    const compound = piece.kind === "trade" ? joinCompound(pieces.at(-1), piece, trades) : undefined;
    if (compound) pieces.pop();
    pieces.push(compound ?? piece);
    at += ahead.filter(({ end }) => end <= piece.end).length;
  }
  return pieces;
}

/** The earlier of two equally long mentions wins. */
function longest(mentions: (TradeMention | AreaMention | undefined)[]): Piece | undefined {
  return mentions.flatMap((mention) => mention ?? []).sort((a, b) => b.end - a.end)[0];
}

/** Whether what stands before `at` says that a place comes next: "in", "near the", "Austin and". */
export function promisesPlace(pieces: Piece[], at: number): boolean {
  const isPassed = (word: string): boolean =>
    DETERMINERS.has(word) || WIDENERS.has(word) || PART_WORDS.has(word) || word === '"';
  const cue = seek(pieces, at, -1, (piece) => isPassed(wordOf(piece)));
  if (isConnector(pieces[cue])) {
    const listed = seek(pieces, cue, -1, isConnector);
    return pieces[listed]?.kind === "area" && pieces.slice(listed + 1, cue + 1).some(({ word }) => word !== ",");
  }
  const words = pieces
    .slice(Math.max(0, cue - 1), cue + 1)
    .map((piece) => (piece.kind === "aside" ? "_" : wordOf(piece)));
  return PLACE_CUES.has(wordOf(pieces[cue])) || CUE_PHRASES.test(words.join(" "));
}
