import { clip, oneLine } from "../text.js";

const MAX_NAME_LENGTH = 100;
const SLOGAN_START = / [-–—~•·/]+ |[|•]|[–—:] | [([]/g;
const DECORATION = /[®™©℠★☆\p{Extended_Pictographic}]|\ufe0f|\u200d/gu;
/** "A - 1 Plumbing" and "J / K Roofing" have a separator inside the name itself. */
const SHORTEST_NAME = 3;

/** "Summit Air - 24/7 AC Repair in Austin" → "Summit Air". */
export function withoutSlogan(listedName: string): string {
  const name = oneLine(listedName.slice(0, 3 * MAX_NAME_LENGTH).replace(DECORATION, " "));
  const cut = [...name.matchAll(SLOGAN_START)].find(({ index }) => index >= SHORTEST_NAME)?.index;
  return clip(name.slice(0, cut).replace(/^[ |*-]+|[ ,|*-]{1,5}$/g, "") || oneLine(listedName), MAX_NAME_LENGTH);
}
