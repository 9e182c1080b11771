import { messageOf } from "../../core/service-error.js";
import { sentence } from "../../core/text.js";
import type { Message } from "../api.js";
import { plainNote } from "../views/blocks.js";
import type { Bot } from "./context.js";

/** What to tell the person privately, if anything. */
export type Reply = Message | undefined;

/**
 * Slack needs an ack within three seconds, and takes it as a promise. So a listener stores what was asked before the
 * ack, and hands back anything that needs the network as a function, to be run after it.
 */
export type Answer = Reply | (() => Promise<Reply>);

/** Turns a failure into words for the person who asked. */
export async function orApology<T>(work: Promise<T>, { logger }: Bot): Promise<T | Message> {
  try {
    return await work;
  } catch (error) {
    logger.error({ err: error }, "could not do what was asked");
    return plainNote(`That did not work. ${sentence(messageOf(error))} Please try again.`);
  }
}

/** The part of an answer that comes after the ack. */
export function followUp(answer: Answer, responseUrl: string, bot: Bot): void {
  bot.background.run("answer in Slack", async () => {
    const reply = typeof answer === "function" ? await orApology(answer(), bot) : answer;
    if (reply) await bot.api.whisper(responseUrl, reply);
  });
}
