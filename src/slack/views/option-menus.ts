import { createHash } from "node:crypto";
import type { MultiStaticSelect, PlainTextOption } from "@slack/types";
import { clip, oneLine } from "../../core/text.js";
import { LIMITS } from "../limits.js";
import { inGroupsOf, plain } from "./blocks.js";

/** Stands for a Notion option in a menu's value or a block's id. A name can be too long for either. */
export function optionKey(name: string): string {
  return name.length <= LIMITS.optionValue ? name : createHash("sha256").update(name).digest("hex");
}

export function option(label: string, value: string): PlainTextOption {
  return { text: plain(oneLine(label), LIMITS.optionText), value };
}

/** A menu of Notion options. Beyond Slack's hundred, they go into alphabetical groups. */
export function optionMenu(actionId: string, names: string[], chosen: string[]): MultiStaticSelect {
  const optionFor = (name: string): PlainTextOption => option(name, optionKey(name));
  const menu = {
    type: "multi_static_select" as const,
    action_id: actionId,
    placeholder: plain("Choose one or more"),
    initial_options: chosen.length > 0 ? chosen.map(optionFor) : undefined,
  };
  if (names.length <= LIMITS.optionsPerSelect) return { ...menu, options: names.map(optionFor) };
  const groups = inGroupsOf(LIMITS.optionsPerSelect, names.toSorted(new Intl.Collator("en").compare));
  return {
    ...menu,
    option_groups: groups.slice(0, LIMITS.optionGroups).map((group) => ({
      label: plain(`${clip(group[0] ?? "", 30)} to ${clip(group.at(-1) ?? "", 30)}`),
      options: group.map(optionFor),
    })),
  };
}
