import { fold } from "../text.js";

const LONG_FORMS = new Map([
  ["ft", "fort"],
  ["st", "saint"],
  ["ste", "sainte"],
  ["mt", "mount"],
  ["pt", "port"],
  ["n", "north"],
  ["s", "south"],
  ["e", "east"],
  ["w", "west"],
  ["bch", "beach"],
  ["hts", "heights"],
  ["spgs", "springs"],
]);

/** One key for every spelling of a place's name: "Ft. Worth" and "fort worth", "Mc Kinney" and "McKinney". */
export function townKey(name: string): string {
  if (/^[A-Za-z]{5,}$/.test(name)) return name.toLowerCase();
  const words =
    fold(name)
      .replace(/['’]/g, "")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.map((word, index) => (index === 0 && word === "the" ? "" : (LONG_FORMS.get(word) ?? word))).join("");
}
