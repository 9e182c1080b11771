import { wordSet } from "../text.js";
import type { Piece } from "./mention.js";
import { isConnector, isUnknown, seek, wordOf } from "./neighbors.js";
import { isDescriptive, isGrammar } from "./ordinary-words.js";
import { isCapitalized, spanOf } from "./tokens.js";

/** Whatever follows one of these is left out, however it is written. */
const FIRM_CUE =
  /(?:^| )(?:except(?: for)?|excluding|excl|exclude|other than|besides|apart from|aside from|instead of|rather than|skip|avoid|minus|leave out|but not|(?:any|every)(?:one|body|where|thing) but|areas? but|(?:don'?t|do not|never) (?:want|need|use|include|show|send|suggest)(?: me| us)?|no need for|not (?:interested|looking)|we(?:'re| are) (?:all )?(?:good|set|covered))$/;
/** These also start complaints and asides: "no hot water", "not urgent". */
const LOOSE_CUE =
  /(?:^| )(?:not|no|nothing|nobody|none|without|no more|(?:that|who) (?:aren'?t|isn'?t|are not|is not))$/;
/** These are followed by a business only if it is written like one: "we already use Radiant". */
const HISTORY_CUE =
  /(?:^| )(?:already (?:have|use|used|tried|called|got|know)|tried|fired|replace|replacing|replacement for|alternatives? to|done with)$/;

const LEAD_INS = wordSet('in on near around from any the a an for : " ones those anyone anybody vendors based located');
const COPULAS = wordSet("is are was it's that's there's has have does do did will why");
const MAX_NAME_PIECES = 5;
const MAX_LISTED = 20;

export interface Exclusions {
  /** The brief with each exclusion turned into an aside. */
  pieces: Piece[];
  businesses: string[];
  areas: string[];
}

type Cue = "firm" | "loose" | "history";

/** Takes out what the person does not want: "no electricians", "not in Dallas", "anyone but Roto-Rooter". */
export function readExclusions(pieces: Piece[], source: string): Exclusions {
  const items = pieces.flatMap((_, at) => {
    const cue = cueEndingAt(pieces, at);
    return cue ? itemsAfter(pieces, at, cue) : [];
  });
  const excluded = new Set(items.flat());
  return {
    pieces: pieces.map((piece) => (excluded.has(piece) ? { ...spanOf([piece], source), kind: "aside" } : piece)),
    businesses: items.filter(isBusiness).map((item) => spanOf(item, source).text),
    areas: items.flatMap(([first, second]) => (first?.kind === "area" && !second ? first.options : [])),
  };
}

function cueEndingAt(pieces: Piece[], at: number): Cue | undefined {
  const words = pieces
    .slice(Math.max(0, at - 3), at + 1)
    .map((piece) => wordOf(piece) || "_")
    .join(" ");
  if (FIRM_CUE.test(words)) return "firm";
  if (HISTORY_CUE.test(words)) return "history";
  return LOOSE_CUE.test(words) && !isComplaint(pieces, at) ? "loose" : undefined;
}

/** "No AC", "there is no heating" and "fridge not cooling" say what is wrong, not what is unwanted. */
function isComplaint(pieces: Piece[], at: number): boolean {
  const [before, next] = [pieces[at - 1], pieces[at + 1]];
  if (COPULAS.has(wordOf(before))) return !/^(?:that|who)$/.test(wordOf(pieces[at - 2]));
  if (next?.kind !== "trade" || next.form === "vendor") return false;
  if (before?.kind === "trade" && before.form === "thing") return next.word.endsWith("ing");
  return wordOf(pieces[at]) === "no" && !pieces.slice(0, at).some(({ kind }) => kind === "trade");
}

/** The list after a cue. A comma carries it on only when an "or" or "and" closes it later. */
function itemsAfter(pieces: Piece[], cueAt: number, cue: Cue): Piece[][] {
  const items: Piece[][] = [];
  let closed = 0;
  let at = seek(pieces, cueAt, 1, (piece) => LEAD_INS.has(wordOf(piece)));
  let link: Piece[] = [];
  do {
    const item = itemAt(pieces, at);
    // In "not GAF certified" the name only describes something else.
    const describes =
      cue === "loose" && isBusiness(item) && /^(?!need|want).*ed$/.test(wordOf(pieces[at + item.length]));
    if (describes || !isExcludable(item, cue) || (items[0] && sortOf(item) !== sortOf(items[0]))) break;
    items.push(item);
    if (items.length === 1 || link.some(({ word }) => word !== ",")) closed = items.length;
    const end = at + item.length;
    at = seek(pieces, end - 1, 1, (piece) => isConnector(piece) || wordOf(piece) === '"');
    link = pieces.slice(end, at).filter(isConnector);
  } while (link.length > 0 && items.length < MAX_LISTED);
  return items.slice(0, closed);
}

/** The words up to the next mark, number or grammar word; in "Smith & Sons" the "&" is part of the name. */
function itemAt(pieces: Piece[], from: number): Piece[] {
  const item: Piece[] = [];
  for (const [offset, piece] of pieces.slice(from, from + MAX_NAME_PIECES).entries()) {
    const previous = item.at(-1);
    const isAmpersand = piece.text === "&" && isCapitalized(pieces[from + offset + 1]) && isBusiness(item);
    const isGluedDigit =
      piece.kind === "number" && piece.start - (previous?.end ?? 0) < 2 && /^[A-Z]$/.test(previous?.text ?? "");
    if (!isAmpersand && !isGluedDigit && !continuesName(piece, item)) break;
    item.push(piece);
  }
  return item;
}

function continuesName(piece: Piece, item: Piece[]): boolean {
  const [first] = item;
  if (piece.kind === "trade") return true;
  if (piece.kind === "area") return item.every(({ kind }) => kind !== "trade") || piece.tentative === true;
  if (piece.kind !== "word") return false;
  if (isGrammar(piece.word)) return !first && /^[A-Z]$/.test(piece.text) && piece.text !== "I";
  if (isCapitalized(piece)) return piece.word !== "asap";
  return (
    !isCapitalized(first) && (isUnknown(piece) || (isUnknown(first) && /^(?:air|home|house|co)$/.test(piece.word)))
  );
}

function isBusiness(item: Piece[]): boolean {
  const [first] = item;
  if (item.length > 1) return true;
  return first?.kind === "word" || (first?.kind === "area" && first.tentative === true && first.options.length === 0);
}

function sortOf(item: Piece[]): string | undefined {
  return isBusiness(item) ? "business" : item[0]?.kind;
}

function isExcludable(item: Piece[], cue: Cue): boolean {
  const [first] = item;
  if (!first) return false;
  if (isBusiness(item)) return looksLikeName(item, cue);
  return cue !== "history";
}

function looksLikeName(item: Piece[], cue: Cue): boolean {
  if (isCapitalized(item[0])) {
    return (
      item.some((piece) => isUnknown(piece) || piece.kind === "area" || piece.word === "mr") ||
      (item.length > 1 && cue !== "history")
    );
  }
  const hasOddWord = item.some((piece) => isUnknown(piece) && !isDescriptive(piece.word) && !/ing$/.test(piece.word));
  if (cue === "firm") return hasOddWord || item.some(({ kind }) => kind === "trade");
  // In lower case, "abc plumbing" is a business where "shady plumbers" and "cracked tile" are not.
  const last = item.at(-1);
  const endsLikeName = last?.kind === "trade" && (last.form === "work" || last.word === "rooter");
  return endsLikeName && (hasOddWord || item[0]?.kind === "area");
}
