import type { PlaceMemory } from "../brief/brief.js";
import { type AreaName, readAreaName } from "./area-name.js";
import { likeliestTown, type Neighbor, placeOf, supportFor, surePlaces } from "./namesakes.js";
import type { Gazetteer, Place, Town } from "./place.js";

export interface AreaContext {
  gazetteer: Gazetteer;
  /** All the Service Area options. */
  areas: string[];
  memory?: PlaceMemory;
}

/** A few other options say as much about the operator's region as hundreds do. */
const MAX_NEIGHBORS = 20;
const MAX_READINGS = 4;
/** Below this many ZIP codes, a town far from every other option more likely shares its name with a neighborhood. */
const SMALL_TOWN_SIZE = 3;

/**
 * Gives a function that says where to search for a Service Area option, likeliest first. "Dallas-Fort Worth" has
 * several places, and a name that is no place, such as "North Side", has none.
 */
export function areaLocator({ gazetteer, areas, memory }: AreaContext): (areaName: string) => Place[] {
  const remembered = new Map(Object.entries(memory?.locations ?? {}));
  const siblings = areas.slice(0, MAX_NEIGHBORS).map((area) => {
    const place = remembered.get(area);
    const [towns = []] = place ? [] : townsOf(readAreaName(area, gazetteer), gazetteer);
    return { area, readings: place ? [{ place, weight: 1 }] : readingsOf(towns) };
  });

  return (areaName) => {
    const known = remembered.get(areaName);
    if (known) return [known];
    const name = readAreaName(areaName, gazetteer);
    const others = siblings.filter(({ area }) => area !== areaName).map(({ readings }) => readings);
    const parts = townsOf(name, gazetteer);
    const places = parts.flatMap((towns) => {
      const neighbors = [...others, ...parts.filter((other) => other !== towns).map(readingsOf)];
      const town = likeliestTown(towns, neighbors);
      return town && (name.state || !isStray(town, neighbors)) ? [placeOf(town)] : [];
    });
    return places.length > 0 ? places : unlistedPlace(name, others);
  };
}

/** For each town in the name, everything that it could be. */
function townsOf({ parts, towns }: AreaName, gazetteer: Gazetteer): Town[][] {
  const zips = parts.flatMap((part) => (/^\d{5}$/.test(part) ? (gazetteer.byZip(part) ?? []) : []));
  return [...zips.map((zip) => [zip]), ...towns.map(({ city, state }) => gazetteer.byName(city, state))];
}

function readingsOf(towns: Town[]): Neighbor[] {
  const total = towns.reduce((sum, town) => sum + town.size, 0);
  return towns.slice(0, MAX_READINGS).map((place) => ({ place, weight: Math.sqrt(place.size / total) }));
}

function isStray(town: Town, neighbors: Neighbor[][]): boolean {
  return town.size < SMALL_TOWN_SIZE && surePlaces(neighbors).length > 0 && supportFor(town, neighbors) < 1;
}

/** A county, or a name that gives its own state, is a place that a map can find although the gazetteer cannot. */
function unlistedPlace(name: AreaName, neighbors: Neighbor[][]): Place[] {
  const [part] = name.parts;
  const states = new Set(surePlaces(neighbors).map((place) => place.state));
  const isCounty = /\S (county|parish)$/i.test(part ?? "");
  const state = name.state ?? (isCounty && states.size === 1 ? [...states][0] : undefined);
  return part && state ? [{ label: `${part}, ${state}`, state }] : [];
}
