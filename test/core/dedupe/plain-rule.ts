import { distance } from "fastest-levenshtein";

const SUFFIXES = "l.?l.?c inc incorporated corp corporation co company ltd limited l.?l.?p l.?p pllc";
const SUFFIX = new RegExp(`[ ,]+(${SUFFIXES.replaceAll(".", "\\.").replaceAll(" ", "|")})\\.?$`);

/** The plain rule's form of a name, written apart from the product's so that it can check it. */
export function plainName(name: string) {
  let rest = name.toLowerCase().trim().split(/\s+/).join(" ");
  while (SUFFIX.test(rest)) rest = rest.replace(SUFFIX, "");
  return rest;
}

export const isPlainMatch = (a: string, b: string) => distance(a, b) <= 2;
