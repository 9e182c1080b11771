import type { Logger } from "pino";
import { type Env, SettingsError } from "../../config.js";
import { failedWith, messageOf } from "../../core/service-error.js";
import { sentence } from "../../core/text.js";

/** Tries settings for real. It resolves with what it saw, or rejects with what is wrong and how to fix it. */
export type Check = (env: Env, logger: Logger) => Promise<string>;

/** A failure in words, without the advice to run setup that a SettingsError ends with. */
export function problemIn(error: unknown): string {
  if (error instanceof SettingsError) return error.problems.map(sentence).join("\n");
  const message = messageOf(error);
  // A source's own message has its next step after a semicolon. Slack's and Notion's name the fault alone.
  if (message.includes("; ")) return sentence(message);
  if (failedWith(error, "busy", "transient")) {
    return `${sentence(message)} Check the internet connection, and try again in a minute.`;
  }
  if (failedWith(error, "garbled", "refused")) {
    return `${sentence(message)}\nUpdate Vendor Finder, and report this if it goes on.`;
  }
  return sentence(message);
}
