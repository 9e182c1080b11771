import { type Message, type SlackStandIn, type SlackUser, tableOf, textOf } from "../sandbox/slack/index.js";

const ENDED = /\d paid calls?\.|did not finish/;
const isResult = (message: Message) => tableOf(message).length > 0 || ENDED.test(textOf(message));

/** The steps that people take over and over. */
export function conversationIn(slack: SlackStandIn) {
  const dana = slack.user();

  /** Does something that starts a search, and gives that search's messages once it has ended. */
  async function messagesAfter(action: () => Promise<unknown>, timeoutMs?: number) {
    const before = new Map(slack.allMessages().map((message) => [message.ts, message]));
    const isNewResult = (message: Message) => {
      const earlier = before.get(message.ts);
      return earlier !== message && isResult(message) && !(earlier && isResult(earlier));
    };
    const theirs = () => slack.allMessages().filter(isNewResult);
    await action();
    await slack.waitFor(() => theirs().some((message) => ENDED.test(textOf(message))), { timeoutMs });
    return theirs();
  }

  /** Types the command and submits the modal as it opens. */
  function searchPages(text: string, { user = dana, channel }: { user?: SlackUser; channel?: string } = {}) {
    return messagesAfter(async () => {
      await user.command(text, { channel });
      const { errors } = await user.submit();
      if (Object.keys(errors).length > 0) throw new Error(`The modal was not accepted: ${JSON.stringify(errors)}`);
    });
  }

  /** Clicks, and gives the next reply in that message's thread. */
  async function replyTo(
    message: Message,
    label: string,
    { near, user = dana }: { near?: string; user?: SlackUser } = {},
  ) {
    const thread = () => slack.thread(message.threadTs ?? message.ts);
    const count = thread().length;
    await user.click(slack.latest(message), label, { near });
    return slack.waitFor(() => thread()[count], { timeoutMs: 40_000 });
  }

  /** Does something, and gives the text of the private answer to it. */
  async function whisperAfter(action: () => Promise<unknown>) {
    const count = slack.ephemerals().length;
    await action();
    return textOf(await slack.waitFor(() => slack.ephemerals()[count]));
  }

  return {
    dana,
    messagesAfter,
    searchPages,
    /** The last message of the search, which has the table's buttons. */
    search: async (...request: Parameters<typeof searchPages>) => (await searchPages(...request)).at(-1) as Message,
    replyTo,
    whisperAfter,
    /** Waits until the message reads so, and gives it. */
    showing: (message: Message, text: RegExp) =>
      slack.waitFor(() => text.test(textOf(slack.latest(message))) && slack.latest(message)),
  };
}

/** A table's rows, by column. */
export function rowsOf(...messages: Message[]) {
  return messages
    .flatMap((message) => tableOf(message).slice(1))
    .map(([number = "", name = "", trades = "", phone = "", source = "", signal = "", dedupe = ""]) => ({
      number,
      name,
      trades,
      phone,
      source,
      signal,
      dedupe,
    }));
}

export const newNames = (...messages: Message[]) =>
  rowsOf(...messages)
    .filter(({ dedupe }) => dedupe === "New")
    .map(({ name }) => name);
