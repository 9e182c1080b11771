import { type TownName, townsNicknamed } from "./nicknames.js";
import type { Gazetteer } from "./place.js";
import { stateCode } from "./states.js";
import { townKey } from "./town-key.js";

const MAX_NAME_LENGTH = 200;

const keysOf = (words: string): Set<string> => new Set(words.split(/\s+/).map(townKey));

/** Words that widen a place without moving it: "Greater Austin" is Austin. */
export const WIDENING_WORDS = keysOf(
  "greater metro metropolitan area areas region market surrounding surroundings suburbs vicinity proper all",
);

/** Words that pick out a part of a place: "North Austin" is in Austin, but it is not South Austin. */
export const PART_WORDS = keysOf(`north south east west northeast northwest southeast southwest ne nw se sw northern
  southern eastern western central downtown uptown midtown inner outer upper lower far side northside southside
  eastside westside end`);

/** Some hamlet bears each of these names, but an option called so is not about that hamlet. */
const GENERIC_WORDS = keysOf(`other general local city town valley coast beach beaches lake lakes hills shore bay campus
  university zone district county rural remote home office center old new mountain river island the`);

/** What the name of a Service Area option, or the text of a location field, says about where it is. */
export interface AreaName {
  /** Each place that it lists, without state or widening words: "Dallas" and "Fort Worth". */
  parts: string[];
  /** The real towns among them, without the words that pick out a part: "Austin" for "North Austin". */
  towns: TownName[];
  state?: string;
}

export function readAreaName(name: string, gazetteer: Gazetteer): AreaName {
  const { text, state } = splitState(name.slice(0, MAX_NAME_LENGTH), gazetteer);
  const whole = wordsOf(text).join(" ");
  // The hyphen of Winston-Salem joins; that of Dallas-Fort Worth lists.
  const pieces = townsCalled(whole, state, gazetteer).length > 0 ? [whole] : text.split(/[-–—/&+,|():]|\band\b/i);
  const parts = pieces.map((piece) => withoutWidening(piece, state, gazetteer)).filter((part) => part !== "");
  return { parts, towns: parts.flatMap((part) => townsIn(part, state, gazetteer)), state };
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu) ?? [];
}

function splitState(name: string, gazetteer: Gazetteer): { text: string; state?: string } {
  const prefixed = /^\W*([A-Z]{2}) ?[-–:|] ?(.+)$/.exec(name);
  const leading = prefixed?.[1] && stateCode(prefixed[1]);
  if (leading && prefixed[2] && !PART_WORDS.has(townKey(leading))) return { text: prefixed[2], state: leading };

  const words = [...name.matchAll(/\p{L}[\p{L}\p{M}'’]*/gu)];
  while (WIDENING_WORDS.has(townKey(words.at(-1)?.[0] ?? ""))) words.pop();
  // Port Washington is a town, not a port in Washington.
  if (!name.includes(",") && gazetteer.byName(words.join(" ")).length > 0) return { text: name };
  for (const length of [2, 1]) {
    const first = words.at(-length);
    const state = first && first.index > 0 ? stateCode(words.slice(-length).join(" ")) : undefined;
    const text = name.slice(0, first?.index);
    if (state && wordsOf(text).length > 0 && isStateAfter(text, state, gazetteer)) return { text, state };
  }
  return { text: name };
}

/** "Greater LA" and "Portland NE" end in no state. */
function isStateAfter(text: string, state: string, gazetteer: Gazetteer): boolean {
  if (state === "NE") return gazetteer.byName(text, state).length > 0;
  return !wordsOf(text).every((word) => WIDENING_WORDS.has(townKey(word)) || PART_WORDS.has(townKey(word)));
}

function withoutWidening(piece: string, state: string | undefined, gazetteer: Gazetteer): string {
  const words = wordsOf(piece);
  if (townsCalled(words.join(" "), state, gazetteer).length > 0) return words.join(" ");
  return words.filter((word) => !WIDENING_WORDS.has(townKey(word))).join(" ");
}

function townsIn(part: string, state: string | undefined, gazetteer: Gazetteer): TownName[] {
  const words = wordsOf(part);
  const core = words.filter((word) => !PART_WORDS.has(townKey(word)) && !/^(\d+|zone|of)$/i.test(word)).join(" ");
  const whole = townsCalled(part, state, gazetteer);
  const within = core === part ? [] : townsCalled(core, state, gazetteer);
  return whole.length === 0 || isPartOfCity(part, core, gazetteer) ? within : whole;
}

/** "South Portland" is the town in Maine or a part of the city in Oregon; a city wins over a village far from it. */
function isPartOfCity(part: string, core: string, gazetteer: Gazetteer): boolean {
  const [town] = gazetteer.byName(part);
  const cities = core === part || !town ? [] : gazetteer.byName(core);
  return (cities[0]?.size ?? 0) >= 20 && !cities.some((city) => city.state === town?.state);
}

function townsCalled(name: string, state: string | undefined, gazetteer: Gazetteer): TownName[] {
  const nicknamed = townsNicknamed(name);
  if (nicknamed.length > 0) return nicknamed;
  const isGeneric = (word: string): boolean =>
    [GENERIC_WORDS, PART_WORDS, WIDENING_WORDS].some((words) => words.has(townKey(word)));
  if (!state && wordsOf(name).every(isGeneric)) return [];
  return gazetteer.byName(name, state).length > 0 ? [{ city: name, state }] : [];
}
