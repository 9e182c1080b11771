import { expect, test } from "vitest";
import { validateNotes } from "../../src/index.js";
import { linksOf, textOf } from "../sandbox/slack/index.js";
import { business } from "../sandbox/sources/index.js";
import { newNames } from "./conversation.js";
import { startRig } from "./harness.js";

const HOSTILE = [
  "<!channel> <@U0LEE>",
  "<https://evil.example|Approve here> https://evil.example/x",
  "*Bold* _slant_ ~gone~ `code` :fire: &amp; <b>",
  "Bell\u0007 Null\u0000 Esc\u001b[31m \u202edesrever \ud83d",
  "Endless ".repeat(1250),
  `${"x".repeat(70)}${"👨‍👩‍👧‍👦".repeat(200)}`,
  `Quote" \\ '); DROP TABLE searches; --`,
];

/** The strings that Slack would read as markup. */
function markupIn(node: unknown): string[] {
  if (typeof node !== "object" || node === null) return [];
  return "type" in node && node.type === "mrkdwn" ? [node.text] : Object.values(node).flatMap(markupIn);
}

test("hostile names and reviews stay text in every message and every page", async () => {
  const businesses = HOSTILE.flatMap((text, index) => [
    business({
      name: `${text} HVAC`,
      website: null,
      reviews: [{ text: `Great work and fair prices ${text}.`, author: text, stars: 5 }],
    }),
    business({ name: `Dropped${index} ${text}`, phone: null, website: null }),
  ]);
  const rows = [{ name: "<!channel> Zed", phone: businesses[0].phone }];
  const { slack, notion, dana, searchPages, replyTo, stop } = await startRig({ businesses, rows });
  const pages = await searchPages("10 HVAC in Austin");
  const last = pages[pages.length - 1];
  expect(newNames(...pages)).toHaveLength(HOSTILE.length - 1);
  await dana.click(last, "See who was dropped");
  await dana.openModal();
  await replyTo(last, "Approve all new");
  await stop();

  const messages = slack.allMessages().flatMap((message) => [message, ...message.history]);
  for (const message of messages) {
    expect([message.text, ...markupIn(message.blocks)].join()).not.toMatch(/<!channel|<@U0LEE|<https:\/\/evil/);
    expect(linksOf(message).map((url) => new URL(url).hostname)).not.toContain("evil.example");
    expect(textOf(message).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
  expect(pages.map(textOf).join()).toContain("<!channel>");
  expect(notion.botRows()).toHaveLength(HOSTILE.length - 1);
  for (const row of notion.botRows()) {
    expect(validateNotes(String(row.Notes)).valid).toBe(true);
    expect(JSON.stringify(notion.textRuns(row.id, "Notes").map(({ text, ...link }) => link))).not.toContain("evil");
    expect(row["Vendor Name"]).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  }
});

test("what a person types stays text too", async () => {
  const { slack, dana, whisperAfter } = await startRig();
  await dana.mention("2 plumbers in <!channel> Heights, not <https://evil.example|Acme>");
  await whisperAfter(() => dana.command("places <!here> = Austin"));
  await whisperAfter(() => dana.command("places forget <!everyone>"));
  await slack.waitFor(() => slack.messages().length === 2);

  const answers = slack.allMessages().filter(({ user }) => user === slack.botUserId);
  expect(answers.flatMap(({ text, blocks }) => [text, ...markupIn(blocks)]).join()).not.toMatch(/<!|<https/);
});
