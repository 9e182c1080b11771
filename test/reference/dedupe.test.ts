import { expect, it } from "vitest";
import { compareVendors } from "../../src/core/dedupe/compare-vendors.js";
import type { Identity } from "../../src/core/dedupe/finding.js";
import { isPlainMatch, plainName } from "../core/dedupe/plain-rule.js";
import { describeReference, readJsonLines } from "./reference-data.js";

interface Firm {
  name: string;
  plain: string;
  phone: string;
  host: string;
  state?: string;
}

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const lastTenDigits = (phone?: string) => (phone ?? "").replace(/\D/g, "").slice(-10);

function firmsIn(file: string): Firm[] {
  return readJsonLines(`contractors/${file}`)
    .map(({ name, phone, website, state }) => {
      const host = URL.canParse(website ?? "") ? new URL(website).hostname.replace(/^www\./, "") : "";
      const isShared = ["facebook", "google", "yelp", "instagram", "business.site"].some((each) => host.includes(each));
      return { name, plain: plainName(name), phone: lastTenDigits(phone), host: isShared ? "" : host, state };
    })
    .filter(({ phone }) => phone.length === 10);
}

function eachPair(firms: Firm[], sharing: "phone" | "state", visit: (a: Firm, b: Firm) => void) {
  const earlier = new Map<string | undefined, Firm[]>();
  for (const firm of firms) {
    const group = earlier.get(firm[sharing]) ?? [];
    for (const other of group) visit(other, firm);
    earlier.set(firm[sharing], [...group, firm]);
  }
}

/** Names alone are compared. One phone stands for one firm, and different phones and hosts in a state for two. */
function score(firms: Firm[], matches: (a: Firm, b: Firm) => boolean) {
  const sameFirm: boolean[] = [];
  eachPair(firms, "phone", (a, b) => {
    if (a.name.toLowerCase() !== b.name.toLowerCase()) sameFirm.push(matches(a, b));
  });
  const hosted = firms.filter(({ host }) => host);
  const flagged = new Set<Firm>();
  let plainMatchesLost = 0;
  eachPair(hosted, "state", (a, b) => {
    if (a.phone === b.phone || a.host === b.host) return;
    if (matches(a, b)) flagged.add(a).add(b);
    else if (isPlainMatch(a.plain, b.plain)) plainMatchesLost += 1;
  });
  const caught = sameFirm.filter(Boolean).length / sameFirm.length;
  return { caught, falselyFlagged: flagged.size / hosted.length, plainMatchesLost, pairs: sameFirm.length };
}

describeReference("dedupe on real businesses", () => {
  it.each(["us-roofers.jsonl", "ny-plumber-searches.jsonl"])("catches other spellings of one firm in %s", (file) => {
    const firms = firmsIn(file);
    const plain = score(firms, (a, b) => isPlainMatch(a.plain, b.plain));
    const product = score(firms, (a, b) => compareVendors({ name: a.name }, { name: b.name }).verdict !== "different");
    for (const [rule, { caught, pairs, falselyFlagged }] of Object.entries({ plain, product })) {
      console.log(
        `${file}, ${rule}: ${percent(caught)} of ${pairs} caught, ${percent(falselyFlagged)} falsely flagged`,
      );
    }
    expect(product.caught).toBeGreaterThanOrEqual(0.7);
    expect(product.falselyFlagged).toBeLessThanOrEqual(0.1);
    expect(product.plainMatchesLost).toBe(0);
  });

  // These labels mean "the same place", so flagging two departments of one firm counts against precision.
  it("finds more of the same places than the plain rule, among businesses of every kind", () => {
    const pairs: { a: Identity; b: Identity; same: boolean }[] = readJsonLines("contractors/overture-us-pairs.jsonl");
    const measure = (rule: string, matches: (a: Identity, b: Identity) => boolean) => {
      const flagged = pairs.filter(({ a, b }) => matches(a, b));
      const right = flagged.filter(({ same }) => same).length;
      const wanted = pairs.filter(({ same }) => same).length;
      const result = (2 * right) / (flagged.length + wanted);
      console.log(
        `Overture, ${rule}: F1 ${result.toFixed(3)}, precision ${percent(right / flagged.length)}, recall ${percent(right / wanted)}`,
      );
      return { f1: result, recall: right / wanted };
    };
    const samePhone = (a: Identity, b: Identity) =>
      lastTenDigits(a.phone).length === 10 && lastTenDigits(a.phone) === lastTenDigits(b.phone);
    const plain = measure("plain", (a, b) => samePhone(a, b) || isPlainMatch(plainName(a.name), plainName(b.name)));
    const product = measure("product", (a, b) => compareVendors(a, b).verdict !== "different");
    measure(
      "product without websites",
      (a, b) => compareVendors({ ...a, website: undefined }, b).verdict !== "different",
    );
    expect(product.recall).toBeGreaterThan(plain.recall);
    expect(product.f1).toBeGreaterThan(0.86);
  });
});
