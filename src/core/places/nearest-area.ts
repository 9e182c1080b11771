import type { SearchArea } from "../brief/brief.js";
import { milesBetween, type Point } from "./place.js";

export type NearestArea =
  | { kind: "sure"; area: string; miles: number }
  /** `far`: no area is within the radius. `doubtful`: several are about as near. Suggestions are nearest first. */
  | { kind: "far" | "doubtful"; suggestions: string[] };

const MAX_SUGGESTIONS = 3;
/** An area stands at one point of a whole town, so a lead smaller than either of these proves nothing. */
const CLEAR_LEAD_MILES = 2;
const CLEAR_LEAD_RATIO = 1.2;

/** The Service Area that a point belongs to. An area with several places may be listed once for each. */
export function nearestArea(point: Point, located: SearchArea[], radiusMiles: number): NearestArea {
  const byDistance = located
    .flatMap(({ name, place }) => (place.point ? [{ area: name, miles: milesBetween(point, place.point) }] : []))
    .sort((a, b) => a.miles - b.miles);
  const namesOf = (areas: typeof byDistance): string[] =>
    [...new Set(areas.map(({ area }) => area))].slice(0, MAX_SUGGESTIONS);

  const [nearest] = byDistance;
  if (!nearest || !(nearest.miles <= radiusMiles)) return { kind: "far", suggestions: namesOf(byDistance) };
  const aboutAsNear = Math.max(nearest.miles + CLEAR_LEAD_MILES, nearest.miles * CLEAR_LEAD_RATIO);
  const rivals = namesOf(byDistance.filter(({ miles }) => miles <= aboutAsNear));
  return rivals.length > 1 ? { kind: "doubtful", suggestions: rivals } : { kind: "sure", ...nearest };
}
