import type { Message } from "../api.js";
import { note, plainNote } from "../views/blocks.js";
import { PLACES_USAGE, placesMessage } from "../views/notices.js";
import type { Answer } from "./answer.js";
import type { Bot } from "./context.js";

/** Answers what follows the word "places", or nothing when that is a brief. */
export async function placesCommand(text: string, bot: Bot): Promise<Answer> {
  if (text === "" || text.toLowerCase() === "list") return placesMessage(await bot.places.recall());

  const forgotten = /^(?:forget|remove|delete) (.+)/i.exec(text)?.[1];
  if (forgotten) {
    const name = unquoted(forgotten);
    return plainNote(
      (await bot.places.forget(name)) ? `I have forgotten “${name}”.` : `I remember no place called “${name}”.`,
    );
  }

  const sides = text
    .replace(/^(?:set|add) /i, "")
    .split(/(?<![<>])=|→|->/)
    .map(unquoted);
  const [name, target] = sides;
  if (sides.length === 2 && name && target) return () => setPlace(name, target, bot);
  return sides.length > 1 || /^(?:help|set|add|forget|change|edit)\b/i.test(text) ? note(PLACES_USAGE) : undefined;
}

async function setPlace(name: string, target: string, { places, database }: Bot): Promise<Message> {
  const area = places.areaNamed(name);
  if (area) {
    const typed = await places.read(target);
    if (!typed) return plainNote(`I do not know where “${target}” is. Give a city and state, or a ZIP.`);
    const { place } = await places.pinDown({ name: area, place: typed });
    await places.rememberLocations([{ name: area, place }]);
    return plainNote(`From now on I search for ${area} around ${place.label}.`);
  }
  const home = places.areaNamed(target);
  if (!home)
    return plainNote(
      `Neither “${name}” nor “${target}” is a Service Area. They are: ${database.options.areas.join(", ")}.`,
    );
  await places.rememberProperty(name, home);
  return plainNote(`From now on “${name}” is in ${home}.`);
}

function unquoted(text: string): string {
  return text.trim().replace(/^"(.*)"$/, "$1");
}
