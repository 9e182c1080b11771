import { promisesPlace } from "./find-mentions.js";
import type { AreaMention, Piece } from "./mention.js";
import { listedBeside, wordOf } from "./neighbors.js";
import { PLACE_CUES } from "./ordinary-words.js";

const EVERYWHERE =
  /\b(?:(?:all|every|each|both)(?: of)?(?: our| the| my)?(?: service)? (?:areas?|markets?|cities|locations)|everywhere|anywhere (?:but|except|other))\b/;

/** Before a place that is mentioned, but is not where the work is. */
const ELSEWHERE =
  /(?:^| )(?:(?:i'm|im|i am|i live|office is|owner is|owner lives|lives|like the \w+|we (?:have|had|use|used)(?: \w+)?) in|unlike|same as|like in|moved (?:from|to))$/;

const SAYING = /^(?:asked|asks|said|says|told|wants|needs|thinks|requested|mentioned|here)$/;

/** The places where the work is, without those that only add detail: the street in "12 Elm St, Austin". */
export function chooseAreas(pieces: Piece[]): AreaMention[] {
  const all = [...pieces.entries()].flatMap(([at, piece]) => (piece.kind === "area" ? [{ at, mention: piece }] : []));
  const firm = all.filter(
    ({ at, mention }) => (!mention.tentative || isBackedUp(pieces, at, mention)) && !isElsewhere(pieces, at),
  );
  const known = firm.filter(({ mention }) => mention.about === "area" || mention.options[0]);
  const chosen = firm.filter(
    ({ at, mention }) => !known.some((other) => other.at !== at && isDetailOf(pieces, mention, at, other.at)),
  );
  if (chosen.some(({ mention }) => mention.about === "area")) return chosen.map(({ mention }) => mention);
  // "Maple House, Pflugerville" has only a tentative town, which is still the best that there is.
  const towns = all.filter(({ mention }) => mention.options[0]);
  return ([towns, chosen].find((found) => found[0]) ?? all).map(({ mention }) => mention);
}

export function meansEveryArea(pieces: Piece[]): boolean {
  return EVERYWHERE.test(pieces.map(wordOf).join(" "));
}

/** A doubtful name is a place after all when it is listed with other places, or stands right after its trade. */
function isBackedUp(pieces: Piece[], at: number, mention: AreaMention): boolean {
  if (mention.about === "place") return false;
  const before = pieces[wordOf(pieces[at - 1]) === "for" ? at - 2 : at - 1];
  const next = pieces[at + 1];
  const endsPhrase = next?.kind !== "word" || /^(?:and|or|area|asap|please|with|for)$/.test(next.word);
  const isListed = [listedBeside(pieces, at, -1), listedBeside(pieces, at, 1)].some(
    (side) => side?.piece.kind === "area",
  );
  const isState = mention.options.length === 0 && /^[a-z]{2}$/.test(mention.word);
  return endsPhrase && !isState && (isListed || before?.kind === "trade" || pieces[at - 1]?.kind === "area");
}

function isElsewhere(pieces: Piece[], at: number): boolean {
  const before = pieces
    .slice(Math.max(0, at - 4), at)
    .map((piece) => wordOf(piece) || "x")
    .join(" ");
  const next = pieces[at + 1];
  const isTheirVendor =
    /(?:^| )(?:our|my)$/.test(before) && (next?.kind === "trade" || /^(?:guy|vendor)s?$/.test(wordOf(next)));
  // Charlotte and Austin are also colleagues.
  const isPerson =
    /(?:^| )(?:thanks|cc|per|ask|tell)$/.test(before) || (SAYING.test(wordOf(next)) && !promisesPlace(pieces, at));
  const isSettled = wordOf(next) === "is" && /^(?:covered|done|set)$/.test(wordOf(pieces[at + 2]));
  return ELSEWHERE.test(before) || isSettled || isTheirVendor || isPerson;
}

/** Whether a mention only says where, within the area at `areaAt`, the work is. */
function isDetailOf(pieces: Piece[], mention: AreaMention, at: number, areaAt: number): boolean {
  const area = pieces[areaAt];
  if (mention.options[0] || area?.kind !== "area") return false;
  const between = pieces.slice(Math.min(at, areaAt) + 1, Math.max(at, areaAt));
  if (mention.about === "place") return !isListedWithAreas(pieces, mention, at) && !startsAnotherRequest(between);

  // The person may settle a doubtful town or ZIP themselves: "Largo in Clearwater", "Austin 78728".
  const isInside = areaAt > at && between.length === 1 && PLACE_CUES.has(wordOf(between[0]));
  const isItsZip = /^\d{5}$/.test(mention.word) && areaAt === at - 1;
  return (isInside || isItsZip) && area.options.some((option) => mention.suggestions.includes(option));
}

/** A comma alone makes no list of "Hyde Park, Austin" or "Austin, Maple House". */
function isListedWithAreas(pieces: Piece[], mention: AreaMention, at: number): boolean {
  const areaBeside = (from: number, step: 1 | -1): { joined: boolean } | undefined => {
    const side = listedBeside(pieces, from, step);
    return side?.piece.kind === "area" ? side : undefined;
  };
  const [left, right] = [areaBeside(at, -1), areaBeside(at, 1)];
  const isOneWord = !mention.word.includes(" ");
  return Boolean(
    left?.joined || right?.joined || (left && (right || isOneWord)) || (right && isOneWord && areaBeside(at + 2, 1)),
  );
}

/** "... in Austin and a roofer for Maple House". */
function startsAnotherRequest(between: Piece[]): boolean {
  const isRequest = (piece: Piece): boolean =>
    piece.kind === "number" || (piece.kind === "trade" && piece.form === "vendor") || PLACE_CUES.has(wordOf(piece));
  return between.some((piece) => wordOf(piece) === "and") && between.some(isRequest);
}
