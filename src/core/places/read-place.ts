import { oneLine } from "../text.js";
import { isAbroad } from "./abroad.js";
import { readAreaName } from "./area-name.js";
import { likeliestTown, placeOf } from "./namesakes.js";
import type { Gazetteer, Place } from "./place.js";

const MAX_LENGTH = 200;
const MAX_TOWN_WORDS = 4;

/**
 * The US place in a location field: "Austin, TX", "austin texas", "78704" or a street address.
 * `near` decides among towns of one name. Nothing is returned for what only a map could find.
 */
export function readPlace(text: string, gazetteer: Gazetteer, near: Place[] = []): Place | undefined {
  const line = oneLine(text.slice(0, MAX_LENGTH)).replace(/[, ]+(usa?|united states)\.?$/i, "");
  const zip = /(?:^|[, ])(\d{5})(?:-\d{4})?\.?$/.exec(line);
  const atZip = zip?.[1] ? gazetteer.byZip(zip[1]) : undefined;
  if (atZip) return { ...placeOf(atZip), label: `${atZip.label} ${atZip.zip}` };

  const neighbors = near.map((place) => [{ place, weight: 1 }]);
  for (const ending of endingsOf(line.slice(0, zip?.index))) {
    const { parts, towns, state } = readAreaName(ending, gazetteer);
    const [name] = towns;
    // In "London, UK" and "Zilker, Austin" one part is no town, and may be what says where the other is.
    if (!name || towns.length < parts.length || (!state && parts.length > 1 && ending.includes(","))) continue;
    const town = likeliestTown(gazetteer.byName(name.city, name.state), neighbors);
    if (town && (state || !isDoubtful(ending, line))) return placeOf(town);
  }
  return undefined;
}

/** The whole text, then what may be left of it once a street or neighborhood is taken off the front. */
function endingsOf(line: string): string[] {
  const segments = line.split(",");
  const afterCommas = segments.map((_, at) => segments.slice(at).join(","));
  if (!/^\d+ /.test(line)) return afterCommas;
  const words = line
    .split(" ")
    .slice(2)
    .slice(-MAX_TOWN_WORDS - 2);
  return [...afterCommas, ...words.map((_, at) => words.slice(at).join(" "))];
}

/** Without a state, "12 North Madison" is only a street, and "Toronto, Canada" is not the Canada in Kentucky. */
function isDoubtful(ending: string, line: string): boolean {
  if (!line.includes(",")) return /^\d/.test(line);
  return ending !== line && isAbroad(ending);
}
