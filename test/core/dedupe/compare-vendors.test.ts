import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compareVendors } from "../../../src/core/dedupe/compare-vendors.js";
import { anyName, anyVendor, edited } from "./arbitrary-vendors.js";
import { isPlainMatch, plainName } from "./plain-rule.js";

const byName = (a: string, b: string) => compareVendors({ name: a }, { name: b });

describe("compareVendors", () => {
  it("calls a shared phone a duplicate, whatever the names", () => {
    const row = { name: "Acme", phone: "Office 512.555.0299; cell (512) 555-0214 x3" };
    expect(compareVendors(row, { name: "", phone: "+15125550214" })).toEqual({
      verdict: "duplicate",
      reason: "same phone, ending 0214",
    });
  });

  it.each(["", "n/a", "555-0214"])("does not match on a phone cell of %j", (phone) => {
    expect(compareVendors({ name: "Acme Air", phone }, { name: "Zenith Pools", phone }).verdict).toBe("different");
  });

  it("flags the same own domain", () => {
    const a = { name: "RRC Holdings", website: "https://www.reignroofing.example/?utm_source=maps" };
    const b = { name: "Reign Roofing", website: "austin.reignroofing.example/contact" };
    expect(compareVendors(a, b)).toEqual({ verdict: "likely", reason: "same website, reignroofing.example" });
  });

  it.each([
    ["/", "/team/whitlow"],
    ["/about-us", "/contactus.html"],
    ["/services/plumbing", "/services/air-conditioning"],
    ["/locations/austin-tx", "/locations/dallas-tx"],
    ["/Okafor/", "/okafor?utm_source=maps"],
  ])("flags other names at %s and %s of one site", (first, second) => {
    const a = { name: "Okafor Plumbing", website: `firm.example${first}` };
    expect(compareVendors(a, { name: "Whitlow Air", website: `firm.example${second}` }).verdict).toBe("likely");
  });

  it.each([
    ["https://guild.example/members/okafor", "https://guild.example/members/whitlow"],
    ["https://brand.example/store/214", "https://brand.example/store/215"],
    ["https://facebook.com/acme", "https://facebook.com/zenith"],
    ["https://www.yelp.com/biz/acme", "https://www.yelp.com/biz/zenith"],
    ["https://acme.wixsite.com/home", "https://zenith.wixsite.com/home"],
    ["none", "none"],
  ])("does not flag %s and %s", (first, second) => {
    const comparison = compareVendors({ name: "Acme Air", website: first }, { name: "Zenith Pools", website: second });
    expect(comparison.verdict).toBe("different");
  });

  it.each([
    ["Acme Plumbing Co., Inc.", "ACME  PLUMBING LLC", "same name"],
    ["Reign Roofing & Construction", "Reign Roofing and Construction", "same name, written differently"],
    ["The Núñez Bros. Htg & A/C", "Nunez Brothers Heating and AC", "same name, written differently"],
    ["Okafor Electricians", "Okafor's Electrical", "same name, written differently"],
    ["BlueHeronPools.com", "Blue Heron Pools", "same name, written differently"],
    ["JLM Holdings LLC d/b/a Copper Fox Plumbing", "Copper Fox Plumbing", "same name as a DBA"],
    ["JLM Holdings (DBA Copper Fox Plumbing)", "JLM Holdings", "same name as a DBA"],
    ["Painting by Okafor", "Okafor Painting", "same name as a DBA"],
    ["BlueHeron.com", "Blue Heron Pools", "same name, trade words added"],
    ["BlueHeronPools.com", "Blue Heron Pool & Spa Service", "same name, trade words added"],
    ["Okafor Pest Control", "Okafor Termite & Pest Control Services", "same name, trade words added"],
    ["Summit Air - North Austin", "Summit Air", "same name, place or tagline added"],
    ["Summit Air Pflugerville", "Summit Air", "same name, place or tagline added"],
    ["San Antonio Summit Air", "Summit Air", "same name, place or tagline added"],
    ["Okafor Fence | Free Estimates", "Okafor Fence & Deck", "same name, place or tagline added"],
  ])("finds %j likely to be %j", (a, b, reason) => {
    expect(byName(a, b)).toEqual({ verdict: "likely", reason });
  });

  it.each([
    ["Bacon Roofing", "Bazan Roofing", "similar spelling"],
    ["A&B Plumbing", "A&C Plumbing LLC", "similar spelling"],
    ["Jonson Plumbing and Heating", "Johnson Plumbing & Heating", "similar spelling"],
    ["Okafor Heating & Air", "Okafor Heating & Cooling", "same distinctive words"],
    ["Okafor Lawn Care", "Okafor Lawn Service", "same distinctive words"],
    ["Blue Heron Pools", "Blue Heron Landscaping", "same distinctive words"],
    ["Summit Air - Round Rock", "Summit Air - Kyle", "same name, other place"],
    ["Elite Plumbing-Waco", "Elite Plumbing-Temple", "same name, other place"],
    ["Quality Plumbing", "Quality Plumbing & Sons", "same common name, words added"],
    ["Austin Plumbing", "Austin Plumbing & Heating", "same common name, words added"],
    ["Paul Okafor Painting", "Okafor's Painting", "one name is part of the other"],
    ["Okafor Termite & Pest Control", "Okafor Exterminating", "same distinctive words"],
    ["Okafor Movers - Kyle", "Okafor Movers & Storage - Buda", "same name, other place"],
    ["Mowtown Kyle", "Mowtown", "one name is part of the other"],
    ["NY Plumbing Bronx", "NY Plumbing", "one name is part of the other"],
    ["Blue Heron Pflugerville", "Blue Heron", "one name is part of the other"],
  ])("finds %j possibly to be %j", (a, b, reason) => {
    expect(byName(a, b)).toEqual({ verdict: "possible", reason });
  });

  it.each([
    ["Summit Air", "Summit Roofing"],
    ["Austin Plumbing", "Dallas Plumbing"],
    ["Austin Plumbing", "Austin Roofing"],
    ["Austin Plumbing", "Austin Plumbing Pros"],
    ["Austin Pool Doctor", "Austin Pool Company"],
    ["Quality Plumbing", "Quality Lawn Care"],
    ["Okafor Heating & Air Conditioning", "Whitlow Heating & Air Conditioning"],
    ["Okafor & Sons Roofing", "Okafor Brothers Roofing"],
    ["Okafor Brothers Roof Repair", "Okafor Roofing"],
    ["Austin Pool Rangers", "Austin Pool Company"],
    ["Pump Man", "Rooter Man"],
    ["Blue Heron Pools", "Blue Marlin Pools"],
    ["Roofing by Okafor", "Roofing by Whitlow"],
    ["Plumbers in Tulsa", "Plumbers in Omaha"],
    ["🔧🔧🔧", "!!! ???"],
    ["", ""],
    ["  ", "AB"],
  ])("tells %j from %j", (a, b) => {
    expect(byName(a, b).verdict).toBe("different");
  });

  it("compares names of any length", () => {
    const long = "Okafor - Roofing, ".repeat(50_000);
    expect(byName(long, `x${long}`).verdict).not.toBe("duplicate");
    expect(byName(long, long).verdict).toBe("likely");
  });

  it("is symmetric, in its reason too", () => {
    fc.assert(
      fc.property(fc.array(anyVendor, { minLength: 15, maxLength: 15 }), (vendors) => {
        const all = vendors.flatMap((a) => vendors.map((b) => compareVendors(a, b)));
        expect(vendors.flatMap((a) => vendors.map((b) => compareVendors(b, a)))).toEqual(all);
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  it("flags every match of the plain rule, and never calls a name a duplicate", () => {
    const pair = anyName.chain((name) => fc.tuple(fc.constant(name), edited(edited(fc.constant(name)))));
    fc.assert(
      fc.property(pair, fc.constantFrom("", " LLC", ", Inc.", " Co., L.P."), ([a, typo], suffix) => {
        const [first, second] = [plainName(a), plainName(typo + suffix)];
        fc.pre(first !== "" && second !== "" && isPlainMatch(first, second));
        expect(["likely", "possible"]).toContain(byName(a, typo + suffix).verdict);
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
