import { expect, test } from "vitest";
import { compareVendors } from "../../../src/core/dedupe/compare-vendors.js";
import { VendorMatcher } from "../../../src/core/dedupe/vendor-matcher.js";
import { toE164 } from "../../../src/core/phone.js";
import { searchGoogle } from "./find.js";
import { alreadyInDatabase } from "./index.js";
import { defaultWorld } from "./world.js";

const world = defaultWorld();
const identities = world.map(({ name, phone, website }) => ({
  name,
  phone: phone ?? undefined,
  website: website ?? undefined,
}));

test("every phone is valid, fictional and one firm's own", () => {
  const phones = world.flatMap(({ phone }) => (phone ? [toE164(phone)] : []));
  expect(phones.filter((phone) => !/^\+1\d{3}5550[2-9]\d\d$/.test(phone ?? ""))).toEqual([]);
  expect(new Set(phones).size).toBe(phones.length);
});

test("no two firms look like one", () => {
  const earlier = new VendorMatcher();
  const alike = identities.filter((firm) => {
    const { verdict } = earlier.check(firm);
    earlier.set({ ...firm, id: firm.name, url: "" });
    return verdict !== "new";
  });
  expect(alike).toEqual([]);
});

test("the database rows match one firm by phone and one by name", () => {
  const verdicts = alreadyInDatabase.map((row) =>
    identities.map((firm) => compareVendors(row, firm).verdict).filter((verdict) => verdict !== "different"),
  );
  expect(verdicts).toEqual([["duplicate"], ["likely"]]);
});

test("Google's 60 results hold more than 30 well-rated HVAC firms in Austin", () => {
  const found = searchGoogle(world, "HVAC contractor in Austin, TX").slice(13, 60);
  expect(found.filter(({ google }) => (google?.stars ?? 0) >= 4.5).length).toBeGreaterThan(30);
});
