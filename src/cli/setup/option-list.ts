import { stateCode } from "../../core/places/states.js";
import { clip, oneLine, sameNamed } from "../../core/text.js";

/** Notion's limits on the options of a new property. */
const MAX_OPTIONS = 100;
const MAX_OPTION_LENGTH = 100;

/** The names in a typed list, each once: Notion refuses two that differ only in case. */
export function optionsIn(list: string): string[] {
  const options: { name: string }[] = [];
  for (const name of list.split(/[,;\n]/).map(oneLine)) {
    if (name && sameNamed(options, name).length === 0) options.push({ name });
  }
  return options.map(({ name }) => name);
}

export function problemWithOptions(list: string): string | undefined {
  const names = optionsIn(list);
  const long = names.find((name) => name.length > MAX_OPTION_LENGTH);
  if (long) return `“${clip(long, 40)}” is too long for Notion. Put commas between the names.`;
  if (names.length > MAX_OPTIONS) return `Give up to ${MAX_OPTIONS} now, and add the rest in Notion.`;
  return names.length === 0 ? "Give at least one." : undefined;
}

/** "Austin, TX" would make two areas, and Notion allows no comma within one. */
export function problemWithAreas(list: string): string | undefined {
  const names = optionsIn(list);
  const index = names.findIndex((name, position) => position > 0 && name.length === 2 && stateCode(name));
  if (index < 0) return problemWithOptions(list);
  return `“${names[index]}” would be an area by itself. Write “${names[index - 1]} ${names[index]}”, with no comma.`;
}
