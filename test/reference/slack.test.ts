import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { newNames } from "../e2e/conversation.js";
import { ALDER, namesIn, smallWorld } from "../e2e/firms.js";
import { startRig } from "../e2e/harness.js";
import { TEAM_ID } from "../sandbox/slack/identities.js";
import { argumentsOf, textOf } from "../sandbox/slack/index.js";
import { findButton } from "../sandbox/slack/payloads.js";
import { viewJson } from "../sandbox/slack/workspace.js";
import { describeReference, readJson } from "./reference-data.js";

/** A recording as if it came from the sandbox's workspace and channel, with nowhere to send a private answer. */
function replay(file: string, key: string, slack) {
  const text = JSON.stringify(readJson(`slack/recorded-${file}.json`)[key]);
  const here = text.replace(/"T0\w{6,}"/g, `"${TEAM_ID}"`).replace(/"C0\w{6,}"/g, `"${slack.channels.public}"`);
  const payload = JSON.parse(here);
  return payload.response_url ? { ...payload, response_url: `${slack.url}/nowhere` } : payload;
}

describeReference("the bot against Slack's schema and recordings", () => {
  test("manifest.yml passes Slack's schema", () => {
    const ajv = new Ajv({ strict: false, validateFormats: false });
    ajv.validate(readJson("slack/manifest.schema.1.0.0.json"), parse(readFileSync("manifest.yml", "utf8")));
    expect(ajv.errors).toBeNull();
  });

  test("a recorded command, submission and click, given our own ids, go through to Notion", async () => {
    const { slack, notion, dana, messagesAfter } = await startRig(smallWorld());
    const command = { ...replay("slash-command", "slashCommandWithArgs", slack), command: "/find-vendors" };
    expect((await slack.deliver({ type: "slash_commands", payload: { ...command, text: "help" } })).ack.text).toContain(
      "I find contractors",
    );
    await slack.deliver({ type: "slash_commands", payload: { ...command, text: "1 HVAC in Austin" } });
    await expect
      .poll(() => slack.requests.map(argumentsOf).find(({ view }) => view)?.trigger_id)
      .toBe(command.trigger_id);

    await dana.command("1 HVAC in Austin");
    const submission = replay("slash-command", "viewSubmission", slack);
    const view = { ...submission.view, ...viewJson(await dana.openModal()) };
    const [table] = await messagesAfter(() => slack.deliver({ type: "interactive", payload: { ...submission, view } }));
    expect(newNames(table)).toEqual([ALDER]);

    const click = replay("actions", "action", slack);
    const actions = [{ ...click.actions[0], ...findButton(table.blocks, "Approve") }];
    const where = {
      container: { ...click.container, message_ts: table.ts, thread_ts: undefined },
      message: { ...click.message, ts: table.ts, thread_ts: undefined },
    };
    await slack.deliver({ type: "interactive", payload: { ...click, ...where, actions } });
    await slack.waitFor(() => slack.thread(table.ts)[0]);
    expect(namesIn(notion.botRows())).toEqual([ALDER]);
  });

  test("a recorded mention is answered", async () => {
    const { slack } = await startRig(smallWorld());
    const mention = replay("actions", "mention", slack);
    const event = { ...mention.event, type: "app_mention", text: `<@${slack.botUserId}> 2 roofers in Austin` };
    await slack.deliver({ type: "events_api", payload: { ...mention, event } });

    expect(textOf(await slack.waitFor(() => slack.messages()[0]))).toContain("2 Roofing vendors in Austin");
  });
});
