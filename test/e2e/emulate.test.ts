import { WebClient } from "@slack/web-api";
import { createEmulator } from "emulate";
import { expect, onTestFinished, test, vi } from "vitest";
import { fieldsOf, viewState } from "../sandbox/slack/form.js";
import { SIGNING_SECRET } from "../sandbox/slack/identities.js";
import { textOf } from "../sandbox/slack/index.js";
import {
  clickPayload,
  commandPayload,
  type Envelope,
  findButton,
  signedRequest,
  submissionPayload,
} from "../sandbox/slack/payloads.js";
import { startStandIn } from "../sandbox/stand-in.js";
import { ALDER, BIRCH, CEDAR, namesIn, smallWorld } from "./firms.js";
import { startRig } from "./harness.js";

const token = "xoxb-emulated";
const PATIENTLY = { timeout: 20_000 };

/** `emulate` cannot choose a port, or list the views that it has opened, so the bot reaches it through a relay. */
async function startEmulator() {
  const probe = await startStandIn(() => "reset");
  await probe.close();
  const seed = {
    slack: { users: [{ name: "dana" }], channels: [{ name: "maintenance" }], tokens: [{ token, user: "dana" }] },
  };
  const emulator = await createEmulator({ service: "slack", port: Number(new URL(probe.url).port), seed });
  const answers: Record<string, unknown>[] = [];
  const relay = await startStandIn(async ({ url, headers, text }) => {
    const { authorization = "", "content-type": type = "" } = headers;
    const init = { method: "POST", headers: { authorization, "content-type": type }, body: text };
    const body = await (await fetch(probe.url + url.pathname, init)).json();
    answers.push(body);
    return { body };
  });
  onTestFinished(() => Promise.all([relay.close(), emulator.close()]).then(() => {}));
  return {
    relay,
    answers,
    client: new WebClient(token, { slackApiUrl: `${probe.url}/api/`, retryConfig: { retries: 0 } }),
  };
}

test("the main path works against emulate, a Slack API written by others", async () => {
  const { relay, answers, client } = await startEmulator();
  const env = { SLACK_BOT_TOKEN: token, SLACK_API_URL: `${relay.url}/api/` };
  const { notion, port, stop } = await startRig({ ...smallWorld(), transport: "http", env });
  const { team_id: team, user_id: id } = await client.auth.test();
  const channel = (await client.conversations.list()).channels.find(({ name }) => name === "maintenance").id;
  const { trigger_id: triggerId } = await client.apiCall("views.generateTriggerId", { user_id: id });
  const from = { user: { id }, team, triggerId, responseUrl: `${relay.url}/unused` };
  async function send(envelope: Envelope) {
    const response = await fetch(`http://127.0.0.1:${port()}/slack/events`, signedRequest(envelope, SIGNING_SECRET));
    expect([response.status, await response.text()]).toEqual([200, ""]);
  }
  const latest = async () => (await client.conversations.history({ channel })).messages[0];

  await send(commandPayload({ ...from, channel, text: "3 HVAC in Austin" }));
  const { view } = await vi.waitUntil(() => answers.find((answer) => answer.view), PATIENTLY);
  await send(submissionPayload({ ...from, view: { ...view, state: viewState(fieldsOf(view.blocks)) } }));

  await expect.poll(async () => textOf(await latest()), PATIENTLY).toContain("Found 3 new vendors");
  const { ts, blocks } = await latest();
  await send(
    clickPayload({ ...from, message: { channel, ts, blocks }, action: findButton(blocks, "Approve all new") }),
  );
  await stop();

  expect(namesIn(notion.botRows())).toEqual([ALDER, BIRCH, CEDAR]);
  const [table, ...replies] = (await client.conversations.replies({ channel, ts })).messages;
  expect(textOf(table).match(/Added to Notion/g)).toHaveLength(3);
  expect(replies.map(textOf)).toEqual([expect.stringContaining("Added 3 vendors to Notion")]);
  expect(answers.filter(({ ok }) => !ok)).toEqual([]);
});
