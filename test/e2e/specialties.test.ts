import { expect, test } from "vitest";
import { textOf } from "../sandbox/slack/index.js";
import { business } from "../sandbox/sources/index.js";
import { newNames } from "./conversation.js";
import { startRig } from "./harness.js";

const [BUILDER, CLEANER, PLUMBER] = ["Quarry Ledge Pools", "Skimmer Brothers Pools", "Tallgrass Plumbing"];
const BRIEF = "find some pool builders near Austin";

const world = () => ({
  rows: [],
  businesses: [
    business({ name: BUILDER, trades: ["pool"], categories: ["Swimming pool contractor"] }),
    business({ name: CLEANER, trades: ["pool"], categories: ["Pool cleaning service"] }),
    business({ name: PLUMBER, trades: ["plumbing"] }),
  ],
});

test("pool builders are searched for as such, no cleaner is offered, and the row gets the option", async () => {
  const { search, replyTo, notion, sources } = await startRig(world());
  const table = await search(BRIEF);

  expect(textOf(table)).toContain("3 Pool (pool builder) vendors in Austin");
  expect(newNames(table)).toEqual([BUILDER]);
  expect(JSON.stringify(sources.serper.requests)).toContain("pool builder");
  expect(JSON.stringify(sources.serper.requests)).not.toContain("pool cleaning");

  await replyTo(table, "Approve all new");
  expect(notion.rows()).toMatchObject([{ "Vendor Name": BUILDER, Trade: ["Pool"] }]);
});

test("pool guys are searched for as the whole option", async () => {
  const { search, sources } = await startRig(world());
  const table = await search("pool guys near Austin");

  expect(textOf(table)).toContain("3 Pool vendors in Austin");
  expect(newNames(table).toSorted()).toEqual([BUILDER, CLEANER]);
  expect(JSON.stringify(sources.serper.requests)).toContain("pool cleaning service");
});

test("the specialty stays when another trade is added in the modal", async () => {
  const { dana, messagesAfter } = await startRig(world());
  await dana.command(BRIEF);
  expect(textOf(await dana.openModal())).toContain("Pool (pool builder)");
  await dana.fill({ Trades: ["Pool", "Plumbing"] });

  expect(newNames(...(await messagesAfter(() => dana.submit()))).toSorted()).toEqual([BUILDER, PLUMBER]);
});

test("the specialty comes through a mention's Search button", async () => {
  const { slack, dana, messagesAfter } = await startRig(world());
  await dana.mention(BRIEF);
  const proposal = await slack.waitFor(() =>
    slack.allMessages().find((each) => textOf(each).includes("pool builder)")),
  );

  expect(newNames(...(await messagesAfter(() => dana.click(proposal, "Search"))))).toEqual([BUILDER]);
});
