import { milesBetween, type Place, type Town } from "./place.js";

/** A place that the operator is known, or likely, to work in. */
export interface Neighbor {
  place: Place;
  /** From 0 to 1: how sure it is that this place was meant and not a namesake. */
  weight: number;
}

/** A town with this many ZIP codes is what nearly everybody means by its name. */
const MAJOR_CITY_SIZE = 50;

/**
 * Picks among towns of one name by size and by the company they keep: Springfield beside Eugene is in Oregon.
 * Each inner list of `neighbors` holds the readings of one other place.
 */
export function likeliestTown(towns: Town[], neighbors: Neighbor[][]): Town | undefined {
  if (towns.length < 2) return towns[0];
  const score = (town: Town): number =>
    1.5 * Math.log(town.size) + (town.size >= MAJOR_CITY_SIZE ? 2 : 0) + supportFor(town, neighbors);
  return towns.map((town) => ({ town, score: score(town) })).sort((a, b) => b.score - a.score)[0]?.town;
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
  if (place.state === town.state) return 3;
  return miles <= 150 ? 2 : 0;
}

export function placeOf({ size: _size, ...place }: Town): Place {
  return place;
}
