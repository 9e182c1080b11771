export interface Point {
  latitude: number;
  longitude: number;
}

/** Somewhere to search around. Only the label is certain: a place outside the US has no state or ZIP. */
export interface Place {
  /** As a person would type it into a map: "Austin, TX". */
  label: string;
  city?: string;
  /** Two-letter code. */
  state?: string;
  zip?: string;
  point?: Point;
}

export interface Town extends Required<Place> {
  /** How many ZIP codes the town has, which stands in for its population. */
  size: number;
}

/** Offline knowledge of US towns and ZIP codes. */
export interface Gazetteer {
  /** The ZIP's own center, with its town's name and label. */
  byZip(zip: string): Town | undefined;
  /** Towns of that name, whatever its case, accents or "Ft."/"St." spelling, largest first. */
  byName(city: string, state?: string): Town[];
  /** The ZIP whose center is closest, or nothing for a point far outside the US. */
  nearest(point: Point): Town | undefined;
}

/** For an operator outside the US, whose London is not in Kentucky. */
export const NO_GAZETTEER: Gazetteer = { byZip: () => undefined, byName: () => [], nearest: () => undefined };

/** How far from a Service Area a town or a vendor may be and still belong to it. */
export const DEFAULT_RADIUS_MILES = 30;

const EARTH_RADIUS_MILES = 3958.8;

export function milesBetween(a: Point, b: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  return 2 * EARTH_RADIUS_MILES * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
