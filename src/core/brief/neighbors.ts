import type { Piece } from "./mention.js";
import { ARTICLES, CONJUNCTIONS, isGrammar, isOrdinary } from "./ordinary-words.js";

const LIST_MARKS = new Set([",", "/", "+", "|"]);
const MAX_LINK_LENGTH = 4;

/** The word of a piece that is a plain word or a mark; empty for a number, an aside or a mention. */
export function wordOf(piece: Piece | undefined): string {
  return piece?.kind === "word" || piece?.kind === "mark" ? piece.word : "";
}

export function isConnector(piece: Piece | undefined): boolean {
  return CONJUNCTIONS.has(wordOf(piece)) || LIST_MARKS.has(wordOf(piece));
}

export function isUnknown(piece: Piece | undefined): boolean {
  return piece?.kind === "word" && !isOrdinary(piece.word);
}

/** Whether a piece may stand between "3" or "a" and the noun, as "good" and "licensed" do. */
export function isModifier(piece: Piece | undefined): boolean {
  return piece?.kind === "aside" || (piece?.kind === "word" && !isGrammar(piece.word));
}

/** The index of the nearest piece on one side of `at` that `skips` does not pass over. It may be out of range. */
export function seek(pieces: Piece[], at: number, step: 1 | -1, skips: (piece: Piece) => boolean): number {
  let index = at + step;
  for (let piece = pieces[index]; piece && skips(piece); piece = pieces[index]) index += step;
  return index;
}

/** The item that a list puts on one side of `at`, and whether a conjunction joins them and not just a comma. */
export function listedBeside(pieces: Piece[], at: number, step: 1 | -1): { piece: Piece; joined: boolean } | undefined {
  const index = seek(
    pieces,
    at,
    step,
    (piece) => isConnector(piece) || ARTICLES.has(wordOf(piece)) || wordOf(piece) === "the",
  );
  const link = step === 1 ? pieces.slice(at + 1, index) : pieces.slice(index + 1, at);
  const piece = pieces[index];
  if (!piece || link.length > MAX_LINK_LENGTH || !link.some(isConnector)) return undefined;
  return { piece, joined: link.some((part) => isConnector(part) && part.word !== ",") };
}
