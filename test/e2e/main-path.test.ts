import { describe, expect, test } from "vitest";
import { validateNotes } from "../../src/index.js";
import { SIGNING_SECRET } from "../sandbox/slack/identities.js";
import { buttonsOf, linksOf, tableOf, textOf } from "../sandbox/slack/index.js";
import { commandPayload, signedRequest } from "../sandbox/slack/payloads.js";
import { fault, hold } from "../sandbox/stand-in.js";
import { newNames, rowsOf } from "./conversation.js";
import { ALDER, namesIn, smallWorld } from "./firms.js";
import { startRig } from "./harness.js";

const TOP_THREE = ["Bluebonnet Heating & Air", "Treaty Oak Cooling & Heating", "Waterloo Comfort HVAC"];

describe.each(["socket", "http"] as const)("over %s", (transport) => {
  test("a command becomes a table, and approval becomes rows in Notion and a reply in the thread", async () => {
    const { slack, notion, sources, dana, messagesAfter, replyTo, showing } = await startRig({
      transport,
      env: { TZ: "Pacific/Auckland" },
    });
    const notionCalls = notion.requests.length;

    await dana.command("3 HVAC in Austin");
    expect(textOf(await dana.openModal())).toContain("3 HVAC vendors in Austin, rated 4.5+ with 10+ reviews");
    expect(dana.values()).toMatchObject({
      Trades: ["HVAC"],
      "Service Areas": ["Austin"],
      "Where to search for Austin": "Austin, TX",
    });
    expect(notion.requests).toHaveLength(notionCalls);
    expect(sources.serper.requests).toEqual([]);

    const release = hold(sources.serper);
    await dana.submit();
    await slack.waitFor(() => slack.messages().some((shown) => /⏳ Google Maps.*✓ Yelp: \d+/s.test(textOf(shown))));
    const [table, ...others] = await messagesAfter(async () => release());
    expect(others).toEqual([]);
    expect(slack.messages()).toHaveLength(1);
    expect(tableOf(table)[0]).toEqual(["#", "Vendor Name", "Trade(s)", "Phone", "Source URL", "Signal", "Dedupe"]);
    expect(newNames(table).sort()).toEqual(TOP_THREE);
    expect(rowsOf(table).map(({ dedupe }) => dedupe)).toEqual(
      expect.arrayContaining([
        'DUPLICATE - already exists as "Dale Whitfield (AC repair)"',
        expect.stringMatching(/^POSSIBLE DUPLICATE - verify with operator.*Pemberton Heating & Cooling LLC/),
      ]),
    );
    expect(textOf(table)).toMatch(/Answered: Google Maps \(Serper\), .*Yelp, Thumbtack.* \d+ paid calls\./);
    expect(notion.botRows()).toEqual([]);

    const reply = await replyTo(table, "Approve all new");
    const rows = notion.botRows();
    expect(namesIn(rows).sort()).toEqual(TOP_THREE);
    expect(rows[0]).toMatchObject({
      icon: "🤖",
      "Vendor Name": "Bluebonnet Heating & Air",
      Trade: ["HVAC"],
      "Service Area": ["Austin"],
      "Contact Person": "Marisol",
      Phone: "(512) 555-0214",
      Website: "http://bluebonnetheatingandair.example/",
      Source: "AI Suggestion",
      "Screening Status": "Not Screened",
      Status: "Not started",
      "Priority (1-4)": ["4"],
      "Most Recent Pricing": "$89 service call",
      "License #": "",
      Email: null,
    });
    const today = new Date().toLocaleDateString("en-CA", { timeZone: "Pacific/Auckland" });
    expect(rows[0].Notes).toContain(
      `VERIFIED CONTACT (web cross-check ${today}): (512) 555-0214 (via Google Maps, Yelp, vendor website)`,
    );
    for (const row of rows) expect(validateNotes(String(row.Notes))).toEqual({ valid: true, problems: [] });
    expect(JSON.stringify(notion.textRuns(rows[0].id, "Notes"))).toContain("https://maps.google.com/?cid=");

    expect(linksOf(reply)).toEqual(expect.arrayContaining(rows.map(({ url }) => url)));
    expect(textOf(reply)).toMatch(/Added 3 vendors.*Skipped 2.*already exists as Dale Whitfield.*Not Screened/s);
    const settled = await showing(table, /(Added to Notion, approved by @U0DANA.*){3}/s);
    expect(buttonsOf(settled)).toEqual(["Add anyway", "Not a fit", "Find more", "See who was dropped"]);
  });
});

test("HTTP mode has a health check and refuses what Slack did not sign", async () => {
  const { port, slack } = await startRig({ ...smallWorld(), transport: "http" });
  const url = `http://127.0.0.1:${port()}`;
  const command = commandPayload({
    user: { id: "U0DANA" },
    triggerId: "1",
    text: "help",
    channel: slack.channels.public,
    responseUrl: slack.url,
  });
  const send = async (...signing: [string, number?]) =>
    (await fetch(`${url}/slack/events`, signedRequest(command, ...signing))).status;

  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  expect(await send(SIGNING_SECRET)).toBe(200);
  expect(await send("another-secret")).toBe(401);
  expect(await send(SIGNING_SECRET, Date.now() - 6 * 60_000)).toBe(401);
});

test.each(["private", "archived"] as const)(
  "in a %s channel the search runs in a direct message, and says so",
  async (kind) => {
    const { slack, notion, dana, search, replyTo } = await startRig(smallWorld());
    const table = await search("3 HVAC in Austin", { channel: slack.channels[kind] });

    expect(table.channel).toBe(slack.directChannelOf(dana.id));
    expect(textOf(table)).toContain("I cannot post where you asked");
    expect(slack.ephemerals(dana.id).map(textOf)).toEqual([expect.stringContaining("in my direct messages with you")]);
    expect((await replyTo(table, "Approve", { near: ALDER })).channel).toBe(table.channel);
    expect(namesIn(notion.botRows())).toEqual([ALDER]);
  },
);

test("when no source answers, that is a failure and not an empty result", async () => {
  const { sources, search } = await startRig(smallWorld());
  for (const source of [sources.serper, sources.googlePlaces, sources.yelp, sources.thumbtack]) {
    source.intercept(fault({ body: "<html>Maintenance</html>" }));
  }
  const message = await search("3 HVAC in Austin");

  expect(textOf(message)).toMatch(/did not finish\. No source answered\. Failed: Google Maps/);
  expect(buttonsOf(message)).toEqual(["Try again"]);
});

test("NOTES_RATINGS=links keeps ratings and reviews out of Notion", async () => {
  const { notion, search, replyTo } = await startRig({ ...smallWorld(), env: { NOTES_RATINGS: "links" } });
  await replyTo(await search("1 HVAC in Austin"), "Approve");

  const [row] = notion.botRows();
  expect(row.Notes).toContain("PLATFORM SIGNAL");
  expect(row.Notes).not.toMatch(/★|Featured review|300/);
  expect(validateNotes(String(row.Notes)).valid).toBe(true);
});

test.each([
  ["Serper", { GOOGLE_PLACES_API_KEY: "", YELP_API_KEY: "" }],
  ["Google Places", { SERPER_API_KEY: "", YELP_API_KEY: "" }],
  ["Yelp", { SERPER_API_KEY: "", GOOGLE_PLACES_API_KEY: "" }],
])("a key for %s alone does the main job", async (_source, env) => {
  const noThumbtack = { THUMBTACK_CLIENT_ID: "", THUMBTACK_CLIENT_SECRET: "", THUMBTACK_UTM_SOURCE: "" };
  const { notion, search, replyTo } = await startRig({ env: { ...env, ...noThumbtack } });
  await replyTo(await search("3 HVAC in Austin"), "Approve all new");
  expect(notion.botRows()).toHaveLength(3);
});
