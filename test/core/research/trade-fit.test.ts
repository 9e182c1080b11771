import { expect, it } from "vitest";
import { fitTrades, readTradeOptions } from "../../../src/core/research/trade-fit.js";
import { AUSTIN, listing, TRADE_OPTIONS } from "./builders.js";

function tradesOf(name: string, categories: string[], searched = "HVAC", reviews: string[] = []) {
  const foundFor = [{ trade: searched, area: AUSTIN }];
  const found = listing(name, { categories, foundFor, reviews: reviews.map((text) => ({ text })) });
  return fitTrades([found], readTradeOptions([...TRADE_OPTIONS, searched])).options;
}

it.each([
  ["Wren & Sons", ["Heating & Air Conditioning/HVAC"], ["HVAC"]],
  ["Wren Heating", ["general contractor"], ["HVAC"]],
  ["Wren Air", ["general contractor"], ["HVAC"]],
  ["Wren Air", [], ["HVAC"]],
  ["Wren Home Services", ["Plumber", "Electrician", "HVAC contractor"], ["HVAC", "Plumbing", "Electrical"]],
  ["Wren Plumbing & Air", ["plumber", "general contractor"], ["HVAC", "Plumbing"]],
  ["Wren A/C & Plumbing", ["plumber"], ["HVAC", "Plumbing"]],
  ["AC Wren, Roofing & Cleaning", ["Roofing contractor"], ["Roofing"]],
  ["Re-Store Roofing", ["Roofing contractor"], ["Roofing"]],
  ["Bel Air Plumbing", ["Plumber"], ["Plumbing"]],
  ["Wren Drain Cleaning", ["Plumber"], ["Plumbing"]],
  ["Wren Air Duct Cleaning", ["Air duct cleaning service"], []],
  ["Wren Septic", ["Septic system service", "Drainage service"], []],
  ["Wren & Sons", ["General contractor"], ["General Contractor"]],
  ["Old School Plumbing", ["Plumber", "Plumbing supply store"], ["Plumbing"]],
  ["College Station Heating", ["HVAC contractor"], ["HVAC"]],
  ["Wren Heating", ["Heating equipment supplier", "HVAC contractor"], ["HVAC"]],
  ["Wren's", ["Wholesaler", "Air conditioning contractor"], []],
  ["Wren HVAC Supply", ["HVAC contractor"], []],
  ["Wren HVAC", ["Air conditioning store"], []],
  ["Wren HVAC Institute", ["Trade school"], []],
  ["Wren Auto Air Conditioning", [], []],
  ["Wren Cooling", ["Auto air conditioning service"], []],
  ["The Roof", ["Cocktail bar"], []],
])("%s, listed as %j, does %j", (name, categories, trades) => {
  expect(tradesOf(name, categories)).toEqual(trades);
});

it("goes by two reviews when neither name nor category tells", () => {
  const reviews = ["Our AC was out for an hour.", "They put in a new furnace."];
  expect(tradesOf("Wren's", ["general contractor"], "HVAC", reviews)).toEqual(["HVAC"]);
  expect(tradesOf("Wren's", [], "HVAC", reviews.slice(1))).toEqual([]);
});

it("takes a plumber that was found for water heaters", () => {
  expect(tradesOf("Wren", ["Plumber"], "Water Heaters")).toEqual(["Plumbing", "Water Heaters"]);
});

it("tells pool builders from pool cleaners unless the option takes in both", () => {
  expect(tradesOf("Wren Pools", ["Swimming pool contractor"], "Pool Cleaning")).toEqual([]);
  expect(tradesOf("Wren Pools", ["Swimming pool contractor"], "Pool")).toEqual(["Pool"]);
});

it("checks an option outside the catalog by its own name", () => {
  expect(tradesOf("Wren Metalcraft", ["Welder"], "Welding")).toEqual(["Welding"]);
  expect(tradesOf("Wren Welding Supply", ["Welding supply store"], "Welding")).toEqual([]);
  expect(tradesOf("Wren Bakery", ["Bakery"], "Welding")).toEqual([]);
  expect(tradesOf("Wren's", ["Hardware store"], "Hardware Store")).toEqual(["Hardware Store"]);
});
