import { describe, expect, it } from "vitest";
import { mergeListings } from "../../../src/core/research/merge-listings.js";
import type { Sighting } from "../../../src/core/research/vendor.js";
import { listing, phone } from "./builders.js";

const yelp = (name: string, given: Partial<Sighting> = {}) => listing(name, { platform: "yelp", ...given });
const pro = (name: string, given: Partial<Sighting> = {}) =>
  listing(name, { platform: "thumbtack", phone: undefined, ...given });
const sizes = (...listings: Sighting[]) => mergeListings(listings).map((vendor) => vendor.length);

const website = "https://wren.example/";
const TOLL_FREE = "+18005550200";

describe("joins listings", () => {
  it.each<[string, Sighting, Sighting]>([
    ["by phone", listing("Wren Air", { phone: phone(201) }), yelp("WAC Services", { phone: phone(201) })],
    ["by domain and name", listing("Best Air", { website }), yelp("Best Air, LLC", { website })],
    ["by name and town", listing("Wren Heating & Air"), pro("Wren Heating and Air LLC")],
    ["despite a slogan", listing("Wren Air - 24/7 AC Repair"), pro("Wren Air Conditioning")],
    ["despite its own town in the name", listing("Wren Air of Austin"), yelp("Wren Air")],
    ["by the town searched", listing("Wren Air", { city: undefined, serviceAreaOnly: true }), pro("Wren Air")],
  ])("%s", (_, a, b) => expect(sizes(a, b)).toEqual([2]));
});

describe("keeps apart", () => {
  it.each<[string, Sighting, Sighting]>([
    ["near spellings", listing("Bacon Air"), pro("Bazon Air")],
    ["namesakes in two towns", listing("Wren Air"), pro("Wren Air", { city: "Round Rock" })],
    ["namesakes in two states", listing("Wren Air"), pro("Wren Air", { state: "MN" })],
    ["namesakes in two trades", listing("Wren Plumbing"), pro("Wren Roofing")],
    [
      "namesakes with their own sites",
      listing("Wren Air", { website }),
      yelp("Wren Air", { website: "wrenair.example" }),
    ],
    ["names that anyone could have", listing("Austin Quality Air"), pro("Austin Quality Air")],
    ["two branches", listing("Wren Air - North"), yelp("Wren Air - South")],
    ["two firms on one domain", listing("Wren Air", { website }), yelp("Finch Air", { website })],
    [
      "franchisees with their own pages",
      listing("Wren Air", { website: `${website}north` }),
      yelp("Wren Air", { website: `${website}south` }),
    ],
    ["franchisees in two towns", listing("Wren Air", { website }), yelp("Wren Air", { website, city: "Buda" })],
    [
      "franchisees on one toll-free line",
      listing("Wren Air", { phone: TOLL_FREE }),
      yelp("Wren Air", { phone: TOLL_FREE, city: "Buda" }),
    ],
    [
      "a closed firm and the new holder of its number",
      listing("Wren Air", { phone: phone(201), closed: true }),
      yelp("Finch Air", { phone: phone(201) }),
    ],
  ])("%s", (_, a, b) => expect(sizes(a, b)).toEqual([1, 1]));

  it("a pro that could be either of two firms", () => {
    expect(sizes(listing("Wren Air"), listing("Wren Air"), pro("Wren Air"))).toEqual([1, 1, 1]);
  });

  it("the ends of a chain of names", () => {
    expect(sizes(listing("Wren Plumbing"), yelp("Wren Plumbing & Roofing"), pro("Wren Roofing"))).toEqual([1, 1, 1]);
  });
});

describe("one listing by two routes", () => {
  it("is one listing with what each route knows", () => {
    const serper = listing("Wren Air", { id: "7", website });
    const places = { ...serper, website: undefined, categories: ["general contractor"], closed: true };
    expect(mergeListings([places, serper])).toMatchObject([[{ website, closed: true }]]);
  });

  it("never passes a snippet's phone off as the platform's", () => {
    const record = yelp("Wren Air", { id: "wren", phone: undefined });
    const snippet = { ...record, fromSnippet: true, phone: phone(201) };
    expect(mergeListings([snippet, record])).toMatchObject([[{ fromSnippet: false, phone: undefined }]]);
  });
});
