import { LRUCache } from "lru-cache";
import { WIDENING_WORDS } from "../places/area-name.js";
import { boroughOf } from "../places/boroughs.js";
import { type AreaContext, areaLocator } from "../places/likeliest-place.js";
import { nearestArea } from "../places/nearest-area.js";
import { milesBetween, type Place, type Point, type Town } from "../places/place.js";
import { DIRECTNESS, keyWords, placeKey, type Spelling, spellingsOf } from "./area-spellings.js";
import type { SearchArea } from "./brief.js";
import { type AreaMeaning, type Meaning, oneOf, sure, unsure } from "./mention.js";
import { resembles } from "./spelling.js";

/** A city this large that is no option may well contain several, so the nearest to its center proves nothing. */
const METROPOLIS_SIZE = 50;
const METROPOLIS_MILES = 15;
const MILES_PER_DEGREE = 69;
const MAX_REMEMBERED_TOWNS = 500;

export interface AreaSearch {
  options: AreaOptions;
  source: string;
  /** Whether the words before, such as "in", promise a place. */
  cued: boolean;
}

/** The Service Area options, made ready to be found by name and by distance. */
export class AreaOptions {
  readonly spellings: Spelling[];
  readonly #byKey = new Map<string, Spelling[]>();
  readonly #places = new Map<string, Place[]>();
  readonly #homes = new LRUCache<string, Meaning>({ max: MAX_REMEMBERED_TOWNS });
  readonly #locate: (area: string) => Place[];
  #everywhere: SearchArea[] | undefined;

  constructor(
    readonly context: AreaContext,
    private readonly radiusMiles: number,
  ) {
    const remembered = Object.entries(context.memory?.properties ?? {})
      .filter(([, option]) => context.areas.includes(option))
      .map(
        ([name, option]): Spelling => ({
          key: placeKey(name),
          option,
          directness: "part",
          isTown: false,
          remembered: true,
        }),
      );
    this.spellings = [...context.areas.flatMap((area) => spellingsOf(area, context.gazetteer)), ...remembered];
    for (const spelling of this.spellings)
      this.#byKey.set(spelling.key, [...(this.#byKey.get(spelling.key) ?? []), spelling]);
    this.#byKey.delete("");
    this.#locate = areaLocator(context);
  }

  placesOf(option: string): Place[] {
    const places = this.#places.get(option) ?? this.#locate(option);
    this.#places.set(option, places);
    return places;
  }

  /** The most direct spellings with this key. */
  spelled(key: string): Spelling[] {
    const all = this.#byKey.get(key) ?? [];
    return (
      DIRECTNESS.map((level) => all.filter(({ directness }) => directness === level)).find((found) => found[0]) ?? []
    );
  }

  isIn(option: string, state: string): boolean {
    return this.placesOf(option).every((place) => !place.state || place.state === state);
  }

  inState(state: string): string[] {
    return this.#located().flatMap(({ name, place }) => (place.state === state ? [name] : []));
  }

  /** The area that a town or ZIP belongs to: the one of its own name or borough, or else the nearest. */
  around(town: Town, isZip = false): Meaning {
    const key = `${town.label} ${isZip ? town.zip : ""}`;
    const home = this.#homes.get(key) ?? this.#homeOf(town, isZip);
    this.#homes.set(key, home);
    return home;
  }

  #homeOf(town: Town, isZip: boolean): Meaning {
    const located = this.#located();
    const homes = isZip || town.city !== "New York" ? [boroughOf(town.zip), town.city] : [town.city];
    for (const city of homes) {
      const own = located.filter(({ place }) => city && place.city === city && place.state === town.state);
      if (new Set(own.map(({ name }) => name)).size === 1) return oneOf(own.map(({ name }) => name));
    }
    const inside = this.#within(METROPOLIS_MILES, town);
    if (!isZip && town.size >= METROPOLIS_SIZE && inside[1]) return oneOf(inside.map(({ name }) => name));
    const nearest = nearestArea(town.point, located, this.radiusMiles);
    if (nearest.kind === "sure") return sure(nearest.area);
    if (nearest.kind === "far") return unsure([...nearest.suggestions, ...this.#unlocated()]);
    // Hoboken is about as near to Manhattan as to Jersey City, but licenses stop at the state line.
    const sameState = nearest.suggestions.filter((option) => this.isIn(option, town.state));
    return sameState.length === 1 ? sure(...sameState) : unsure(nearest.suggestions);
  }

  isWithinReach(town: Town): boolean {
    return this.#within(this.radiusMiles, town).length > 0;
  }

  /** Options that are spelled much like the words, or share one with them. */
  resembling(words: string): string[] {
    const key = placeKey(words);
    const typed = keyWords(words).filter((word) => word.length > 3 && !WIDENING_WORDS.has(word));
    return [
      ...this.spellings.filter((spelling) => resembles(key, spelling.key)),
      ...this.spellings.filter((spelling) => !spelling.remembered && typed.some((word) => spelling.key.includes(word))),
    ].map(({ option }) => option);
  }

  unknownPlace(words: string): AreaMeaning {
    return { ...unsure(this.resembling(words)), about: "place", mapped: true };
  }

  #located(): SearchArea[] {
    this.#everywhere ??= this.context.areas.flatMap((name) => this.placesOf(name).map((place) => ({ name, place })));
    return this.#everywhere;
  }

  #within(miles: number, { point }: Town): SearchArea[] {
    // Latitude alone rules out most of a long list, without the trigonometry.
    const isNear = (other: Point): boolean =>
      Math.abs(other.latitude - point.latitude) * MILES_PER_DEGREE <= miles && milesBetween(other, point) <= miles;
    return this.#located().filter(({ place }) => place.point && isNear(place.point));
  }

  #unlocated(): string[] {
    return this.context.areas.filter((name) => !this.placesOf(name)[0]?.point);
  }
}
