import { PART_WORDS, WIDENING_WORDS } from "../places/area-name.js";
import { type TownName, townsNicknamed } from "../places/nicknames.js";
import type { Town } from "../places/place.js";
import { stateCode } from "../places/states.js";
import { townKey } from "../places/town-key.js";
import { type AreaOptions, placeKey, type Spelling } from "./area-options.js";
import { type AreaMeaning, type AreaMention, oneOf, sure, unsure } from "./mention.js";
import { isGrammar, isOrdinary, wordSet } from "./ordinary-words.js";
import { isTypoOf } from "./spelling.js";
import { isCapitalized, spanOf, type Token } from "./tokens.js";

export const MAX_AREA_TOKENS = 10;
const MAX_TOWN_WORDS = 4;

/** State codes that are also words: "Dallas or Austin" is not in Oregon. */
const WORDLIKE_STATES = wordSet("in or me ok hi oh la pa ma al co de id ne mt ct md mass cali");
/** With fewer ZIP codes than this, a distant town more likely shares its name with a neighborhood or a person. */
const WELL_KNOWN_SIZE = 10;
/** A namesake this many times larger may be the one that is meant, however far away it is. */
const OVERSHADOWING_RATIO = 20;

export interface AreaSearch {
  options: AreaOptions;
  source: string;
  /** Whether the words before, such as "in", promise a place. */
  cued: boolean;
}

type Reading = AreaMeaning & { tentative?: boolean };
type Reader = (name: Token[], state: string | undefined, search: AreaSearch) => Reading | undefined;

/** The option, remembered place, nickname or ZIP that the tokens start with. */
export function findNamedArea(tokens: Token[], search: AreaSearch): AreaMention | undefined {
  return findWith([readOptionName, readNickname, readZip], tokens, search);
}

/** The town, state or misspelled option that the tokens start with. */
export function findOtherArea(tokens: Token[], search: AreaSearch): AreaMention | undefined {
  return findWith([readTown, readState, readTypo], tokens, search);
}

function findWith(readers: Reader[], tokens: Token[], search: AreaSearch): AreaMention | undefined {
  const stop = tokens.findIndex(({ kind, word }) => kind === "aside" || /^[;.!?]$/.test(word));
  for (let length = stop < 0 ? tokens.length : stop; length > 0; length--) {
    const name = tokens.slice(0, length);
    if (!mayBeName(name)) continue;
    const suffix = stateAfter(name, tokens.slice(length), search);
    for (const read of readers) {
      const reading = read(name, suffix?.state, search);
      const span = reading && spanOf(tokens.slice(0, length + (suffix?.length ?? 0)), search.source);
      if (span) return { kind: "area", tentative: false, ...span, ...reading };
    }
  }
  return undefined;
}

/** Keys have no spaces or "the", so "in a" must not be run together into the town of Ina. */
function mayBeName(name: Token[]): boolean {
  const edges = [name[0], name.at(-1)];
  if (edges.some((token) => token?.kind === "mark") || name.at(-1)?.word === "property") return false;
  return !edges.some(
    (token) => token && isGrammar(token.word) && !(isCapitalized(token) && /^(?:a|i|all|other)$/.test(token.word)),
  );
}

const textOf = (name: Token[]): string => name.map(({ kind, text, word }) => (kind === "word" ? word : text)).join(" ");

function stateAfter(
  name: Token[],
  rest: Token[],
  { options }: AreaSearch,
): { state: string; length: number } | undefined {
  const gap = rest[0]?.word === "," || rest[0]?.word === "(" ? 1 : 0;
  for (const length of [gap + 2, gap + 1]) {
    const words = rest.slice(gap, length);
    const state =
      words.length === length - gap && words.every(({ kind }) => kind === "word") && stateCode(textOf(words));
    if (!state || (words[1] && words.some(({ word }) => isGrammar(word)))) continue;
    const next = rest[length];
    const hasTown = options.context.gazetteer.byName(textOf(name), state).length > 0;
    if (!WORDLIKE_STATES.has(textOf(words))) {
      const startsAnother = options.spelled(placeKey(textOf(words))).length > 0 || next?.word === "city";
      if ((hasTown && next?.word !== "city") || !startsAnother) return { state, length };
    } else if (hasTown && endsPlace(textOf(words), next)) return { state, length };
  }
  return undefined;
}

function endsPlace(stateWord: string, next: Token | undefined): boolean {
  if (!["in", "or"].includes(stateWord) || !next || next.kind === "mark") return true;
  return /^(?:\d{5}|and|or|with|for|area|please|asap|that|who)$/.test(next.word);
}

function readOptionName(name: Token[], state: string | undefined, search: AreaSearch): Reading | undefined {
  const { options, cued } = search;
  const isPlainWord = name.every(({ word }) => isOrdinary(word));
  const spellings = options.spelled(placeKey(textOf(name)));
  if (spellings.length === 0) return readPartOfArea(name, state, search);
  if (isPlainWord && !cued && !name.every(isCapitalized)) return undefined;
  const inState = spellings.filter(({ option, remembered }) => !state || remembered || options.isIn(option, state));
  if (inState.length > 0) return meaningOfSpellings(inState);
  const elsewhere = readTown(name, state, search);
  const suggestions = [...spellings.map(({ option }) => option), ...(elsewhere?.suggestions ?? [])];
  return elsewhere?.options[0] ? elsewhere : { ...unsure(suggestions), about: "area", mapped: true };
}

function meaningOfSpellings(spellings: Spelling[]): AreaMeaning {
  const mapped = spellings.some(({ remembered, directness }) => remembered || directness === "town");
  return { ...oneOf(spellings.map(({ option }) => option)), about: "area", mapped };
}

/** "South Austin" is the option Austin, but not the option North Austin. */
function readPartOfArea(name: Token[], state: string | undefined, search: AreaSearch): Reading | undefined {
  const isSide = ({ word }: Token): boolean => PART_WORDS.has(townKey(word));
  const core = name.filter((token) => !isSide(token));
  if (core.length === name.length || !name[0] || !isSide(name[0]) || core.at(-1) !== name.at(-1) || !mayBeName(core))
    return undefined;
  const [town] = search.options.context.gazetteer
    .byName(textOf(name), state)
    .filter((own) => search.options.isWithinReach(own));
  const whole =
    core.length > 0 && !town ? (readOptionName(core, state, search) ?? readNickname(core, state, search)) : undefined;
  const isOtherSide = whole?.options.some((option) =>
    option.split(/\W+/).some((word) => PART_WORDS.has(townKey(word))),
  );
  return whole && isOtherSide && whole.mapped ? { ...whole, ...unsure(whole.options) } : whole;
}

function readNickname(name: Token[], _state: string | undefined, search: AreaSearch): Reading | undefined {
  const towns = townsNicknamed(textOf(name));
  const meanings = towns.map((town) => meaningOfTownName(town, search));
  const [first] = meanings;
  if (!first) return undefined;
  const named = meanings.filter(({ mapped }) => !mapped).flatMap(({ options }) => options);
  const options = [...new Set(named.length > 0 ? named : meanings.flatMap((meaning) => meaning.options))];
  const isCertain = search.cued || named.length > 0;
  return { ...(options[0] ? sure(...options) : first), about: "area", mapped: true, tentative: !isCertain };
}

function meaningOfTownName({ city, state = "" }: TownName, { options }: AreaSearch): AreaMeaning {
  const spellings = options.spelled(placeKey(city)).filter(({ option }) => options.isIn(option, state));
  if (spellings.length > 0) return { ...meaningOfSpellings(spellings), mapped: false };
  const [town] = options.context.gazetteer.byName(city, state);
  return { ...(town ? options.around(town) : unsure([])), about: "area", mapped: true };
}

function readZip(name: Token[], _state: string | undefined, { options }: AreaSearch): Reading | undefined {
  const zip = name.length === 1 ? name[0]?.text : undefined;
  if (!zip || !/^\d{5}$/.test(zip)) return undefined;
  const town = options.context.gazetteer.byZip(zip);
  return { ...(town ? options.around(town, true) : unsure([])), about: "area", mapped: true };
}

function readTown(name: Token[], state: string | undefined, { options, cued }: AreaSearch): Reading | undefined {
  if (name.length > MAX_TOWN_WORDS || name.some(({ kind }) => kind === "mark")) return undefined;
  const isVague = ({ word }: Token): boolean => PART_WORDS.has(townKey(word)) || WIDENING_WORDS.has(word);
  const towns = name.every(isVague) && !state ? [] : options.context.gazetteer.byName(textOf(name), state);
  const [largest] = towns;
  if (!largest) return undefined;
  const local = towns.filter((town) => options.isWithinReach(town));
  const isPlainWord = !state && name.every(({ word }) => isOrdinary(word));
  if (isPlainWord && !(cued && isCapitalized(name[0]) && (local[0] || largest.size >= WELL_KNOWN_SIZE)))
    return undefined;

  const tentative = !cued && !state;
  if (local[0]) return { ...meaningOfLocalTowns(local, largest, options), tentative };
  const likely = towns.find((town) => options.hasAreaIn(town.state)) ?? largest;
  const isKnown =
    state !== undefined || largest.size >= WELL_KNOWN_SIZE || (likely.size > 1 && options.hasAreaIn(likely.state));
  if (!isKnown) return cued ? options.unknownPlace(textOf(name)) : undefined;
  const { suggestions } = options.around(largest.size >= WELL_KNOWN_SIZE ? largest : likely);
  return { ...unsure([...options.resembling(textOf(name)), ...suggestions]), about: "area", mapped: true, tentative };
}

function meaningOfLocalTowns(local: Town[], largest: Town, options: AreaOptions): AreaMeaning {
  const meanings = local.map((town) => options.around(town));
  const areas = meanings.flatMap((meaning) => [...meaning.options, ...meaning.suggestions]);
  const isOvershadowed = largest.size >= OVERSHADOWING_RATIO * (local[0]?.size ?? 0);
  return { ...(isOvershadowed ? unsure(areas) : oneOf(areas)), about: "area", mapped: true };
}

function readState(name: Token[], _state: string | undefined, { options, cued }: AreaSearch): Reading | undefined {
  const text = textOf(name);
  const isCandidate = name.length <= 2 && name.every(({ kind }) => kind === "word") && !WORDLIKE_STATES.has(text);
  const state = isCandidate && (cued || text.length > 2) ? stateCode(text) : undefined;
  return state ? { ...unsure(options.inState(state)), about: "area", mapped: true, tentative: true } : undefined;
}

function readTypo(name: Token[], state: string | undefined, { options, cued }: AreaSearch): Reading | undefined {
  const words = name.map(({ word }) => word);
  if (name.length > MAX_TOWN_WORDS || name.some(({ kind }) => kind !== "word") || words.every(isOrdinary))
    return undefined;
  const key = placeKey(textOf(name));
  // Names that are not towns differ on purpose by little: Northeast and Northwest, Zone A and Zone B.
  const matches = options.spellings.filter(
    (known) => isTypoOf(key, known.key) && (known.isTown || isSlipOfLength(key, known.key)) && !/\d/.test(known.key),
  );
  const isOptionAndMore = name.length > 1 && matches.some((known) => known.key === placeKey(textOf(name.slice(0, -1))));
  if (matches.length === 0 || isOptionAndMore) return undefined;
  const spellings = matches.flatMap((known) => options.spelled(known.key));
  const meaning = meaningOfSpellings(spellings);
  const isAnotherPlace =
    options.context.gazetteer.byName(textOf(name)).length > 0 ||
    meaning.options.some((option) => state && !options.isIn(option, state));
  return {
    ...meaning,
    ...(isAnotherPlace && unsure(spellings.map(({ option }) => option))),
    mapped: true,
    tentative: !cued && !state,
  };
}

/** A letter dropped, added or swapped, as against one put for another. */
function isSlipOfLength(typed: string, known: string): boolean {
  return Math.abs(typed.length - known.length) === 1 || [...typed].sort().join() === [...known].sort().join();
}
