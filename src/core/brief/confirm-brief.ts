import { specialtiesFor } from "../trades/specialty.js";
import type { Brief, ParsedBrief } from "./brief.js";

/** The brief that a person confirms: their answers, with whatever else in their words still fits those. */
export function confirmBrief(parsed: ParsedBrief, answers: Pick<Brief, "count" | "trades" | "areas" | "bar">): Brief {
  const { count, trades } = answers;
  const isAsTyped = count === parsed.count && trades.toSorted().join() === parsed.trades.toSorted().join();
  return {
    ...answers,
    ...specialtiesFor(trades, parsed.specialties),
    tradeCounts: isAsTyped ? parsed.tradeCounts : {},
    excludedNames: parsed.excludedNames,
  };
}

/** The brief that a reading amounts to, when nothing is left to ask. */
export function briefFrom(parsed: ParsedBrief): Brief | undefined {
  const { count, trades, bar, questions, locations } = parsed;
  const areas = parsed.areas.flatMap((name) => (locations[name] ? [{ name, place: locations[name] }] : []));
  const isClear =
    questions.length === 0 && trades.length > 0 && areas.length > 0 && areas.length === parsed.areas.length;
  return isClear ? confirmBrief(parsed, { count, trades, areas, bar }) : undefined;
}

/** The property or neighborhood whose Service Area the person is about to choose. With two, the answer would fit either. */
export function placeToRemember({ questions }: ParsedBrief): string | undefined {
  const [first, second] = questions.filter(({ about }) => about === "place" || about === "area");
  return first?.about === "place" && !second ? first.words : undefined;
}
