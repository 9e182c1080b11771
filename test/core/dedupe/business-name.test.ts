import { describe, expect, it } from "vitest";
import { distinctiveWords, nameWords, withoutLegalSuffix } from "../../../src/core/dedupe/business-name.js";

describe("withoutLegalSuffix", () => {
  it.each([
    ["Acme Roofing Co., Inc.", "Acme Roofing"],
    [" Acme Roofing, L.L.C. ", "Acme Roofing"],
    ["Company Roofing", "Company Roofing"],
    ["Acme Zinc", "Acme Zinc"],
    ["LLC", "LLC"],
  ])("%j → %j", (name, bare) => {
    expect(withoutLegalSuffix(name)).toBe(bare);
  });
});

describe("nameWords", () => {
  it.each([
    ["J. & B. Núñez’s Heating & A/C, LLC", "jb nunez heating and ac"],
    ["www.BlueHeron.com", "blueheron"],
    ["O'Malley Plumbing® + Drains P.L.L.C.", "omalley plumbing and drains"],
    ["A-1 Locks™ 🔑", "a1 locks"],
    ["北京 管道", "北京 管道"],
    [" - ", ""],
  ])("%j → %j", (name, words) => {
    expect(nameWords(name).join(" ")).toBe(words);
  });
});

describe("distinctiveWords", () => {
  it.each([
    "Blue Heron Pool Service of Austin",
    "Blue Heron Htg & Air Conditioning, Inc.",
    "The Blue Heron Lawn Care Pros",
    "Blue Heron Termite and Pest Control - San Antonio, TX",
    "Blue Heron Garage Door Repair Ft. Worth",
    "Blue Heron Electrical Contractors",
    "Blue Heron Junk Removal & Hauling",
    "Blue Heron Professional Carpet Cleaners",
    "Blue Heron Bros. Tree Trimming",
    "Blue Heron Water Damage Restoration",
  ])("keeps only the firm's own words of %j", (name) => {
    expect(distinctiveWords(name)).toEqual(["blue", "heron"]);
  });

  it.each(["Best Austin Plumbing", "Affordable Handyman Services LLC", ""])("finds none in %j", (name) => {
    expect(distinctiveWords(name)).toEqual([]);
  });

  it("keeps a word as it is written", () => {
    expect(distinctiveWords("Jones Fencing")).toEqual(["jones"]);
  });
});
