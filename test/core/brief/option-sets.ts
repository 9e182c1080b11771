import type { BriefOptions } from "../../../src/core/brief/brief.js";

/** An operator's options, each under a short key that the table of briefs uses. */
export interface OptionSet {
  name: string;
  trades: Record<string, string>;
  areas: Record<string, string>;
}

export const optionsOf = (set: OptionSet): BriefOptions => ({
  trades: Object.values(set.trades),
  areas: Object.values(set.areas),
});

const TRADES = {
  hvac: ["HVAC", "❄️ Heating & Cooling"],
  plumb: ["Plumbing", "🔧 Plumbing & Drains"],
  elec: ["Electrical", "Electrician"],
  roof: ["Roofing", "Roofer"],
  handy: ["Handyman", "General Maintenance"],
  lawn: ["Landscaping", "Lawn Care"],
  pool: ["Pool", "Pools & Spas"],
  pest: ["Pest Control", "Exterminator"],
  paint: ["Painting", "Painter"],
  clean: ["Cleaning", "Housekeeping"],
  appliance: ["Appliance Repair", "Appliances"],
  lock: ["Locksmith", "Locks & Keys"],
  garage: ["Garage Door", "Garage Doors"],
  floor: ["Flooring", "Floors / Carpet"],
  tree: ["Tree Service", "Arborist"],
  fence: ["Fencing", "Fence & Gate"],
  weld: ["Welding", "Welder"],
};

const AREAS = {
  austin: ["Austin", "Austin Metro"],
  rr: ["Round Rock", "Round Rock, TX"],
  dallas: ["Dallas", "Greater Dallas"],
  fw: ["Fort Worth", "Ft. Worth"],
  sa: ["San Antonio", "📍 San Antonio Area"],
  north: ["North Side", "Northside"],
};

const column = (rows: Record<string, string[]>, at: number) =>
  Object.fromEntries(Object.entries(rows).map(([key, names]) => [key, names[at] ?? key]));

export const PLAIN_TEXAS: OptionSet = { name: "plain names", trades: column(TRADES, 0), areas: column(AREAS, 0) };
export const FANCY_TEXAS: OptionSet = { name: "other names", trades: column(TRADES, 1), areas: column(AREAS, 1) };
