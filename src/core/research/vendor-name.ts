import { nameTerms } from "../dedupe/business-name.js";
import { clip, oneLine } from "../text.js";

const MAX_NAME_LENGTH = 100;
const SLOGAN_START = / [-–—~•·/]+ |[|•]|[–—:] | [([]/g;
const DECORATION = /[®™©℠★☆\p{Extended_Pictographic}]|\ufe0f|\u200d/gu;
/** "A - 1 Plumbing" and "J / K Roofing" have a separator inside the name itself. */
const SHORTEST_NAME = 3;

/** "Summit Air - 24/7 AC Repair in Austin" and "AC Repair | Summit Air" → "Summit Air". */
export function withoutSlogan(listedName: string): string {
  const name = oneLine(listedName.slice(0, 3 * MAX_NAME_LENGTH).replace(DECORATION, " "));
  const [head, rest] = splitAtSlogan(name);
  const [second] = splitAtSlogan(rest);
  const kinds = (text: string): string[] => nameTerms(text).map(({ kind }) => kind);
  const sloganLeads =
    second !== "" &&
    kinds(head).every((kind) => kind === "trade" || kind === "business") &&
    ["distinctive", "trade"].every((kind) => kinds(second).includes(kind));
  const trimmed = (sloganLeads ? second : head).replace(/^[ |*-]+|[ ,|*-]{1,5}$/g, "");
  return clip(trimmed || oneLine(listedName), MAX_NAME_LENGTH);
}

function splitAtSlogan(name: string): [string, string] {
  const gap = [...name.matchAll(SLOGAN_START)].find(({ index }) => index >= SHORTEST_NAME);
  if (!gap) return [name, ""];
  return [name.slice(0, gap.index), /[([]/.test(gap[0]) ? "" : name.slice(gap.index + gap[0].length)];
}
