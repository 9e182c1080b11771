import { DEFAULT_BAR, type ParsedBrief } from "../../../src/core/brief/brief.js";
import type { OptionSet } from "./option-sets.js";

/**
 * Reads rows of `brief => reading`. A reading lists, in any order: the count (3 when absent), the keys of trades and
 * areas (`plumb:2` for a count per trade), `stars=4`, `reviews=20`, `on=yelp`, `licensed`, `insured`, `-"Left Out"` for
 * an excluded business, and `?"words"` for each question.
 */
export function rowsOf(table: string): { text: string; reading: string }[] {
  return table
    .trim()
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => {
      const at = line.lastIndexOf(" =>");
      return { text: line.slice(0, at), reading: line.slice(at + 3).trim() };
    });
}

export function expected(reading: string, set: OptionSet) {
  const quoted = (sign: string) =>
    [...reading.matchAll(/([?-])"([^"]*)"/g)].flatMap((m) => (m[1] === sign ? [m[2]] : []));
  const terms = reading
    .replace(/[?-]"[^"]*"/g, "")
    .split(" ")
    .filter(Boolean);
  const setting = (name: string) => terms.find((term) => term.startsWith(`${name}=`))?.split("=")[1];
  const keys = terms.map((term) => term.split(":"));
  return {
    count: Number(terms.find((term) => /^\d+$/.test(term)) ?? 3),
    trades: keys.flatMap(([key = ""]) => set.trades[key] ?? []).sort(),
    tradeCounts: Object.fromEntries(
      keys.flatMap(([key = "", count]) => (count ? [[set.trades[key], Number(count)]] : [])),
    ),
    areas: terms.flatMap((key) => set.areas[key] ?? []).sort(),
    bar: {
      stars: Number(setting("stars") ?? DEFAULT_BAR.stars),
      reviews: Number(setting("reviews") ?? DEFAULT_BAR.reviews),
      ...(setting("on") && { platform: setting("on") }),
      licensed: terms.includes("licensed"),
      insured: terms.includes("insured"),
    },
    excludedNames: quoted("-"),
    unresolved: quoted("?"),
  };
}

export function comparable({ count, trades, tradeCounts, areas, bar, excludedNames, unresolved }: ParsedBrief) {
  return { count, trades: trades.toSorted(), tradeCounts, areas: areas.toSorted(), bar, excludedNames, unresolved };
}
