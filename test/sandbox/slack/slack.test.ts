import { App, LogLevel } from "@slack/bolt";
import { WebClient } from "@slack/web-api";
import { describe, expect, it, onTestFinished } from "vitest";
import { startSlack, tableOf, textOf } from "./index.js";

const plain = (text: string) => ({ type: "plain_text", text });
const section = (text: string, rest = {}) => ({ type: "section", text: plain(text), ...rest });
const option = (text: string) => ({ text: plain(text), value: text.toLowerCase() });
const table = (...cells: string[]) => ({ type: "table", rows: [cells.map((text) => ({ type: "raw_text", text }))] });
const approve = (value: string) => ({ type: "button", action_id: "approve", text: plain("Approve"), value });
const input = (label: string, element: object) => ({
  type: "input",
  block_id: label,
  label: plain(label),
  element: { action_id: "value", ...element },
});
const textInput = (label: string, initial_value?: string) => input(label, { type: "plain_text_input", initial_value });
const modal = (...blocks: object[]) => ({ type: "modal", title: plain("Brief"), submit: plain("Go"), blocks });
const refusal = (error: string) => ({ data: { error } });
const silent = { debug() {}, info() {}, warn() {}, error() {}, setLevel() {}, setName() {}, getLevel: () => "error" };

async function connect() {
  const slack = await startSlack();
  onTestFinished(slack.close);
  const clientOptions = { slackApiUrl: slack.socketEnv.SLACK_API_URL, retryConfig: { retries: 0 } };
  const client = new WebClient(slack.socketEnv.SLACK_BOT_TOKEN, { ...clientOptions, logger: silent });
  const post = (blocks: object[], channel: string = slack.channels.public) =>
    client.chat.postMessage({ channel, text: "Vendors", blocks });
  return { slack, client, clientOptions, post };
}

async function connectApp(transport: string) {
  const connection = await connect();
  const { slack, clientOptions } = connection;
  const { SLACK_BOT_TOKEN: token, SLACK_APP_TOKEN: appToken } = slack.socketEnv;
  const receiving =
    transport === "HTTP" ? { signingSecret: slack.httpEnv.SLACK_SIGNING_SECRET } : { socketMode: true, appToken };
  const app = new App({ token, clientOptions, logLevel: LogLevel.ERROR, ...receiving });
  const server = await app.start({ port: 0, host: "127.0.0.1" });
  if (transport === "HTTP") slack.deliverTo(`http://127.0.0.1:${server.address().port}/slack/events`);
  onTestFinished(() => app.stop());
  return { ...connection, app, dana: slack.user() };
}

describe("the Slack stand-in's Web API", () => {
  it.each([
    ["an unknown block", [{ type: "carrousel" }]],
    ["51 blocks", Array(51).fill({ type: "divider" })],
    ["a long section", [section("x".repeat(3001))]],
    ["an empty cell", [table("Name", "")]],
    ["two tables", [table("a"), table("b")]],
    ["a repeated block id", [section("a", { block_id: "x" }), section("b", { block_id: "x" })]],
    ["a repeated action id", [{ type: "actions", elements: [approve("1"), approve("2")] }]],
    ["a disabled button", [section("a", { accessory: { ...approve("1"), disabled: true } })]],
    ["half an emoji", [section("cut \ud83e")]],
    ["too much in all", Array(5).fill(section("x".repeat(2900)))],
  ])("refuses a message with %s", async (_, blocks) => {
    const { slack, post } = await connect();
    await expect(post(blocks)).rejects.toThrow(/invalid_blocks|msg_blocks_too_long/);
    expect(slack.refused).toHaveLength(1);
    expect(slack.messages()).toEqual([]);
  });

  it.each([
    ["a table", table("a")],
    [
      "a stray initial option",
      input("Trade", { type: "static_select", options: [option("A")], initial_option: option("B") }),
    ],
    ["no initial options", input("Trade", { type: "checkboxes", options: [option("A")], initial_options: [] })],
  ])("finds fault with a modal with %s", async (_, block) => {
    const { client } = await connect();
    await expect(client.blocks.validate({ view: modal(block) })).rejects.toMatchObject(refusal("invalid_view"));
  });

  it("posts only where the bot may, and edits a direct message only by its channel", async () => {
    const { slack, client, post } = await connect();
    await expect(post([], slack.channels.private)).rejects.toMatchObject(refusal("channel_not_found"));
    await expect(post([], slack.channels.archived)).rejects.toMatchObject(refusal("is_archived"));
    const { channel, ts } = await post([table("Name", "Phone")], "U0DANA");
    await expect(client.chat.update({ channel: "U0DANA", ts, text: "x" })).rejects.toThrow("channel_not_found");
    await client.chat.update({ channel, ts, text: "*Done*" });
    const [message] = slack.messages("D0DANA");
    expect(textOf(message)).toBe("Done");
    expect(tableOf(message.history[0])).toEqual([["Name", "Phone"]]);
  });

  it("tells the two tokens apart", async () => {
    const { client } = await connect();
    await expect(client.apps.connections.open()).rejects.toMatchObject(refusal("not_allowed_token_type"));
    await expect(client.auth.test({ token: "xoxb-wrong" })).rejects.toMatchObject(refusal("invalid_auth"));
    expect((await client.auth.test()).response_metadata.scopes).toContain("chat:write");
  });
});

describe.each(["Socket Mode", "HTTP"])("the Slack stand-in's people, over %s", (transport) => {
  it("submit what Slack would: old values under old ids, and nothing that an update filled in", async () => {
    const { app, client, dana } = await connectApp(transport);
    const triggers = [];
    const states = [];
    app.command("/find-vendors", async ({ ack, body: { trigger_id } }) => {
      triggers.push(trigger_id);
      await client.views.open({ trigger_id, view: modal(textInput("Trade", "HVAC"), textInput("Count")) });
      await ack();
    });
    app.view(/.*/, async ({ ack, view }) => {
      states.push(view.state.values);
      await ack({ response_action: "errors", errors: { Count: "Too many" } });
    });
    await dana.command("HVAC");
    await expect(client.views.open({ trigger_id: triggers[0], view: modal() })).rejects.toThrow("exchanged_trigger_id");
    expect(await dana.submit()).toMatchObject({ sent: false, errors: { Count: expect.stringContaining("required") } });

    const { id: view_id, hash } = dana.modal();
    const view = modal(textInput("Trade", "Pool"), textInput("Count"), textInput("Area", "Austin"));
    await client.views.update({ view_id, hash, view });
    await expect(client.views.update({ view_id, hash, view })).rejects.toThrow("hash_conflict");
    await dana.fill({ Count: 99 });
    expect(dana.values()).toEqual({ Trade: "HVAC", Count: "99", Area: "Austin" });
    expect((await dana.submit()).errors).toEqual({ Count: "Too many" });
    expect(states).toMatchObject([{ Trade: { value: { value: "HVAC" } }, Area: { value: { value: null } } }]);
  });

  it("click the button beside a text, and get five answers at most", async () => {
    const { app, slack, post, dana } = await connectApp(transport);
    const outcomes = [];
    app.action("approve", async ({ ack, action, respond }) => {
      for (let use = 0; use < 6; use++) {
        outcomes.push(
          await respond({ text: action.value, replace_original: false }).then(
            () => "ok",
            () => "refused",
          ),
        );
      }
      await ack();
    });
    await post([
      section("Summit Air", { accessory: approve("1") }),
      section("Blue Heron", { accessory: approve("2") }),
    ]);
    await dana.click(slack.messages()[0], "Approve", { near: "Blue Heron" });
    expect(slack.ephemerals(dana.id).map(textOf)).toEqual(Array(5).fill("2"));
    expect(outcomes.at(-1)).toBe("refused");
  });

  it("mention the bot, and Slack can deliver that twice", async () => {
    const { app, slack, dana } = await connectApp(transport);
    app.event("app_mention", async ({ event, context, say }) => {
      await say({ thread_ts: event.ts, text: `Try ${context.retryNum ?? 0}: ${event.text}` });
    });
    const { message, retry } = await dana.mention("heat & air");
    await slack.waitFor(() => slack.thread(message.ts).length === 1);
    await retry();
    const again = await slack.waitFor(() => slack.thread(message.ts)[1]);
    expect(textOf(again)).toBe(`Try 1: @${slack.botUserId} heat & air`);
    await expect(slack.waitFor(() => false, { timeoutMs: 10 })).rejects.toThrow("Try 0");
  });
});
