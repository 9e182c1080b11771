import type { ParsedBrief } from "../../core/brief/brief.js";
import { placeToRemember } from "../../core/brief/confirm-brief.js";
import { type BriefForm, briefModal, MAX_AREAS, type ModalContext } from "../views/brief-modal.js";
import type { Bot } from "./context.js";

/** Opens the modal from cached options alone. A neighborhood or address is located afterwards, and filled in if found. */
export async function openBrief(bot: Bot, triggerId: string, context: ModalContext): Promise<undefined> {
  const form = await briefForm(bot, context);
  const view = await bot.api.openModal(triggerId, briefModal(form));
  const words = placeToRemember(form.parsed);
  if (!words) return;
  bot.background.run("locate a place", async () => {
    const nearest = await bot.places.areaOf(words);
    if (nearest?.kind !== "sure") return;
    await bot.api.updateModal(
      view,
      briefModal(await briefForm(bot, { ...context, located: { words, area: nearest.area } })),
    );
  });
}

/** `chosenAreas` are those now in the menu, once the person has changed it. */
export async function briefForm(
  { places, database }: Bot,
  context: ModalContext,
  chosenAreas?: string[],
): Promise<BriefForm> {
  const parsed = withLocated(await places.readBrief(context.text), context.located);
  const names = (chosenAreas ?? parsed.areas)
    .filter((name) => database.options.areas.includes(name))
    .slice(0, MAX_AREAS);
  const likeliest = await places.likeliest(names);
  const areas = names.map((name) => ({ name, place: parsed.locations[name] ?? likeliest.get(name) }));
  return { context, parsed, options: database.options, areas };
}

function withLocated(parsed: ParsedBrief, located: ModalContext["located"]): ParsedBrief {
  if (!located) return parsed;
  return {
    ...parsed,
    areas: [...new Set([...parsed.areas, located.area])],
    mappings: [...parsed.mappings, { from: located.words, to: located.area }],
    questions: parsed.questions.filter(({ words }) => words !== located.words),
  };
}
