import { type Piece, type TradeMention, unsure } from "./mention.js";
import { isConnector, isModifier, isUnknown, listedBeside, seek, wordOf } from "./neighbors.js";
import {
  ARTICLES,
  DETERMINERS,
  isDescriptive,
  isGrammar,
  PREPOSITIONS,
  REQUEST_WORDS,
  wordSet,
} from "./ordinary-words.js";
import { isCapitalized } from "./tokens.js";

/** Between "our" and the trade that they already have. */
const INCUMBENT = wordSet("old current usual regular last previous existing former other own main");
/** Before a trade that is part of the story. */
const STORY_BEFORE = wordSet(
  "after before during by from with than like unlike since because per called tried have had has lost fired",
);
const ASKING_AFTER_ALL =
  /(?:(?:we're|i'm|are|am) after|(?:would|'d|need) like|(?:do|does|can|could) \w+ have|help with|(?:more|less|fewer) than)$/;
/** After a trade that is part of the story. */
const STORY_AFTER = wordSet(`is isn't was are were has have had said says thinks told quit retired left flaked ghosted
  cancelled canceled broke broken died went stopped keeps won't can't cant didn't doesn't not unit units system systems
  issue issues problem problems done finished`);
/** After a wanted trade, these start the job that it is wanted for. */
const PURPOSE = wordSet("to for who that which with about on can does");
const AFTER_A_REQUEST = wordSet("asap please pls needed x options quotes bids today now");

export interface ChosenTrades {
  mentions: TradeMention[];
  /** Whether they were asked for, and not inferred from what is wrong. Only then is a number before one a count. */
  requested: boolean;
}

/** Tells who is wanted from the story around it: "an electrician to wire the pool pump" is not a pool search. */
export function chooseTrades(pieces: Piece[]): ChosenTrades {
  const requested: TradeMention[] = [];
  const others: TradeMention[] = [];
  for (const [at, piece] of pieces.entries()) {
    if (piece.kind === "trade") (isRequested(pieces, at, piece, requested) ? requested : others).push(piece);
  }
  return requested.length > 0
    ? { mentions: requested, requested: true }
    : { mentions: infer(pieces, others), requested: false };
}

function isRequested(pieces: Piece[], at: number, mention: TradeMention, earlier: TradeMention[]): boolean {
  if (mention.form === "symptom" || isStory(pieces, at)) return false;
  if (mention.form === "vendor") return true;
  if (mention.form === "thing" && !standsAlone(pieces, at)) return false;
  if (earlier.length === 0 || pieces[at - 1]?.kind === "number") return true;

  const listed = listedBeside(pieces, at, -1)?.piece;
  if (listed?.kind === "trade") return earlier.includes(listed);
  const from = seek(pieces, at, -1, (piece) => piece.kind === "word" || piece.kind === "aside");
  const words = pieces.slice(from + 1, at).map(wordOf);
  const purpose = words.findLastIndex((word) => PURPOSE.has(word));
  const isNewRequest = words.some(
    (word, index) => /^(?:also|someone|somebody)$/.test(word) || (index > purpose && REQUEST_WORDS.has(word)),
  );
  // "Plumber in Austin, water heater" adds a detail, where "and pool" adds a trade.
  const isDetail =
    mention.form === "thing" &&
    !words.includes("and") &&
    pieces[from]?.kind === "mark" &&
    !PREPOSITIONS.has(wordOf(pieces[at + 1]));
  return isNewRequest || (purpose < 0 && !isDetail);
}

function isStory(pieces: Piece[], at: number): boolean {
  const lead = seek(
    pieces,
    at,
    -1,
    (piece) => INCUMBENT.has(wordOf(piece)) || piece.kind === "area" || piece.kind === "number",
  );
  const word = wordOf(pieces[lead]);
  if (DETERMINERS.has(word) || isPossessive(word) || isProperName(pieces, at)) return true;
  const opener = ARTICLES.has(word) ? lead - 1 : lead;
  const phrase = pieces
    .slice(Math.max(0, opener - 2), opener + 1)
    .map(wordOf)
    .join(" ");
  const isTold = STORY_BEFORE.has(wordOf(pieces[opener])) && !ASKING_AFTER_ALL.test(phrase);
  return isTold || (STORY_AFTER.has(wordOf(pieces[at + 1])) && !REQUEST_WORDS.has(wordOf(pieces[opener])));
}

function isPossessive(word: string): boolean {
  return word.endsWith("'s") && !isGrammar(word);
}

/** "Acme Plumbing", "Mrs. Carpenter", "thanks, Mason". */
function isProperName(pieces: Piece[], at: number): boolean {
  const before = pieces[at - 1];
  if (!/^\p{Lu}\p{Ll}/u.test(pieces[at]?.text ?? "")) return false;
  const isSurname =
    /^(?:mason|gardner|carpenter|painter)$/i.test(pieces[at]?.text ?? "") &&
    /^(?:for|cc|thanks|,|-)$/.test(wordOf(before)) &&
    !isConnector(pieces[at + 1]);
  return (
    isSurname ||
    /^(?:mr|mrs|ms)$/.test(wordOf(before)) ||
    (isUnknown(before) && isCapitalized(before) && !isDescriptive(wordOf(before)))
  );
}

/** "Pool" is a trade in "pool and roofing in Austin", but only a thing in "pool light" or "a green pool". */
function standsAlone(pieces: Piece[], at: number): boolean {
  const [before, next] = [pieces[at - 1], pieces[at + 1]];
  const lead = pieces[seek(pieces, at, -1, isModifier)];
  const opens =
    before?.kind !== "word" ||
    isConnector(before) ||
    REQUEST_WORDS.has(before.word) ||
    /^(?:for|do|does)$/.test(before.word) ||
    lead?.kind === "number";
  if (next?.kind === "trade") return opens && next.form !== "symptom" && pieces[at + 2]?.kind === "trade";
  const closes =
    next?.kind !== "word" || isConnector(next) || PREPOSITIONS.has(next.word) || AFTER_A_REQUEST.has(next.word);
  return opens && closes && wordOf(next) !== "out" && !/^no /.test(pieces[at]?.word ?? "");
}

/** With nobody asked for by name, the best evidence decides, and evidence for different trades is a question. */
function infer(pieces: Piece[], all: TradeMention[]): TradeMention[] {
  // In "paint the fence" the first word is the work, and the second only what it is done to.
  const mentions = all.filter((mention) => {
    const at = pieces.indexOf(mention);
    const verb = pieces[at - 2];
    const isObject = DETERMINERS.has(wordOf(pieces[at - 1])) || ARTICLES.has(wordOf(pieces[at - 1]));
    return !(isObject && verb?.kind === "trade" && verb.form !== "symptom");
  });
  const tiers = [["vendor"], ["work", "thing"], ["symptom"]];
  const evidence =
    tiers.map((forms) => mentions.filter(({ form }) => forms.includes(form))).find((found) => found[0]) ?? [];
  const [first] = evidence;
  const isListed = (mention: TradeMention): boolean =>
    listedBeside(pieces, pieces.indexOf(mention), -1)?.piece.kind === "trade";
  const meanings = new Set(evidence.map(({ options, word }) => options[0] ?? word));
  if (!first || meanings.size === 1 || evidence.slice(1).every(isListed)) return evidence;
  const suggestions = evidence.flatMap(({ options, suggestions }) => [...options, ...suggestions]);
  const text = [...new Set(evidence.map((mention) => mention.text))].slice(0, 4).join(", ");
  return [{ ...first, text, ...unsure(suggestions) }];
}
