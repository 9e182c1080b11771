import { stateCode } from "./states.js";
import { townKey } from "./town-key.js";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((code) => code !== "US")
  .flatMap((code) => regionNames.of(code) ?? []);
const OTHER_NAMES = ["UK", "England", "Scotland", "Wales", "BC", "British Columbia", "Ontario", "Alberta", "Quebec"];

const ABROAD = new Set([...COUNTRIES, ...OTHER_NAMES].filter((name) => !stateCode(name)).map(townKey));

/** Whether this is the name of another country or one of its provinces. Georgia is the state. */
export function isAbroad(name: string): boolean {
  return ABROAD.has(townKey(name));
}
