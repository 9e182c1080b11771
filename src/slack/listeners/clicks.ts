import type { App, BlockButtonAction } from "@slack/bolt";
import { messageOf } from "../../core/service-error.js";
import { sentence } from "../../core/text.js";
import { type Conversation, isExpired, type PostedMessage, type Search } from "../../workflow/search.js";
import { type ActionId, parseValue } from "../actions.js";
import type { Message } from "../api.js";
import { note, plainNote } from "../views/blocks.js";
import { expiredMessage, FORGOTTEN } from "../views/notices.js";
import { type Bot, senderOf } from "./context.js";

export interface Click {
  by: string;
  value: string;
  triggerId: string;
  /** The message that holds the button, and the conversation that the message is in. */
  message: PostedMessage;
  conversation: Conversation;
  /** Replaces the private message that holds the button. */
  replace(message: Message): Promise<void>;
}

/** Returns what to tell the person privately, if anything. */
type Handler<Args extends unknown[] = []> = (click: Click, ...args: Args) => Promise<Message | undefined>;

/** Acks a button, checks that the person may use it, and tells them of any failure. */
export function onClick(app: App, bot: Bot, action: ActionId, needs: "searching" | "deciding", handle: Handler): void {
  app.action<BlockButtonAction>(action, async ({ body, action: { value = "" }, ack }) => {
    // With the socket down the ack fails, but the person has clicked all the same.
    await ack().catch((error: unknown) => bot.logger.warn({ err: error }, "could not acknowledge a click"));
    const sender = senderOf(body);
    const refusal =
      needs === "deciding" ? bot.permissions.refuseDeciding(sender) : bot.permissions.refuseSearching(sender);
    bot.background.run("answer a click", async () => {
      const reply = refusal
        ? note(refusal)
        : await handle(clickIn(body, value, bot)).catch((error: unknown) => {
            bot.logger.error({ err: error, action }, "a click failed");
            return plainNote(`That did not work. ${sentence(messageOf(error))} Please try again.`);
          });
      if (reply) await bot.api.whisper(body.response_url, reply);
    });
  });
}

/** For a button on a search's own message: finds the search, or says that it has expired. */
export function withSearch({ store }: Bot, handle: Handler<[Search]>): Handler {
  return async (click) => {
    const search = await store.searches.get(parseValue(click.value).searchId);
    if (!search) return FORGOTTEN;
    return isExpired(search) ? expiredMessage(search) : handle(click, search);
  };
}

function clickIn(body: BlockButtonAction, value: string, { api }: Bot): Click {
  const channel: string = body.channel?.id ?? body.container.channel_id;
  const thread: string | undefined = body.message?.thread_ts ?? body.container.thread_ts;
  const ts: string = body.message?.ts ?? body.container.message_ts;
  return {
    by: body.user.id,
    value,
    triggerId: body.trigger_id,
    message: { channel, ts },
    // A message with replies names itself as its thread.
    conversation: { channel, thread: thread === ts ? undefined : thread, responseUrl: body.response_url },
    replace: (message) => api.whisper(body.response_url, message, { replace: true }),
  };
}
