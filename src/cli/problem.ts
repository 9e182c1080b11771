import { failedWith, messageOf } from "../core/service-error.js";
import { sentence } from "../core/text.js";
import { SettingsError } from "../settings/section.js";

/** A failure and its next step, in words. A SettingsError comes without its advice to run setup. */
export function problemIn(error: unknown): string {
  if (error instanceof SettingsError) return error.problems.map(sentence).join("\n");
  const message = sentence(messageOf(error));
  // A source's message has its own next step, after a semicolon, and Notion's for "not found" has one too.
  if (message.includes("; ") || (failedWith(error, "refused") && error.code === "object_not_found")) return message;
  if (failedWith(error, "busy", "transient"))
    return `${message} Check the internet connection, and try again in a minute.`;
  if (failedWith(error, "garbled", "refused"))
    return `${message}\nUpdate Vendor Finder, and report this if it goes on.`;
  return message;
}
