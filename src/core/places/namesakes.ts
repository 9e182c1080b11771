import { milesBetween, type Place, type Town } from "./place.js";

/** A place that the operator is known, or likely, to work in. */
export interface Neighbor {
  place: Place;
  /** From 0 to 1: how sure it is that this place was meant and not a namesake. */
  weight: number;
}

/** A town with this many ZIP codes, and most of those that bear its name, is what nearly everybody means by it. */
const MAJOR_CITY_SIZE = 30;
/** An operator whose other places all lie this close together hardly has one more across the country. */
const ONE_REGION_MILES = 100;
const SURE_WEIGHT = 0.8;

/**
 * Picks among towns of one name by size and by the company they keep: Springfield beside Eugene is in Oregon.
 * Each inner list of `neighbors` holds the readings of one other place.
 */
export function likeliestTown(towns: Town[], neighbors: Neighbor[][]): Town | undefined {
  if (towns.length < 2) return towns[0];
  const allZips = towns.reduce((sum, { size }) => sum + size, 0);
  const strayPenalty = isOneRegion(surePlaces(neighbors)) ? -4 : 0;
  const scored = towns.map((town) => {
    const support = supportFor(town, neighbors);
    return { town, score: fameOf(town, allZips) + (support < 1 ? strayPenalty : support) };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.town;
}

function fameOf({ size }: Town, allZips: number): number {
  if (size === 1) return -2;
  return 1.5 * Math.log(size) + (size >= MAJOR_CITY_SIZE && size > allZips / 2 ? 2 : 0);
}

/** The neighbors that have one reading far likelier than the rest. */
export function surePlaces(neighbors: Neighbor[][]): Place[] {
  return neighbors.flatMap(([first]) => (first && first.weight > SURE_WEIGHT ? [first.place] : []));
}

function isOneRegion(places: Place[]): boolean {
  const [first, ...others] = places.flatMap(({ point }) => point ?? []);
  return (
    first !== undefined && others.length > 0 && others.every((point) => milesBetween(first, point) <= ONE_REGION_MILES)
  );
}

/** Only the two best neighbors count, so that a long list of options does not favor crowded regions. */
export function supportFor(town: Town, neighbors: Neighbor[][]): number {
  const [best = 0, next = 0] = neighbors
    .map((readings) => Math.max(0, ...readings.map(({ place, weight }) => weight * closeness(town, place))))
    .sort((a, b) => b - a);
  return best + next;
}

function closeness(town: Town, place: Place): number {
  const miles = place.point ? milesBetween(town.point, place.point) : Number.POSITIVE_INFINITY;
  if (miles <= 30) return 6;
  if (miles <= 60) return 4.5;
  return miles <= 150 || place.state === town.state ? 2 : 0;
}

export function placeOf({ size: _size, ...place }: Town): Place {
  return place;
}
