import { business } from "../sandbox/sources/index.js";
import { readJsonLines } from "./reference-data.js";

export interface Row {
  query: string;
  name: string;
  phone: string | null;
  website: string | null;
  type: string;
  types: string[];
  city: string | null;
  zip: string | null;
  latitude: number;
  longitude: number;
  serviceAreaOnly: boolean;
  rating: number | null;
  reviews: number | null;
  status: "OPERATIONAL" | "CLOSED_TEMPORARILY";
}

export const readPlumbers = (): Row[] => readJsonLines("contractors/ny-plumber-searches.jsonl");

/** A recorded listing as the stand-ins serve it. Its site is asked of their proxy, which has none. */
export const plumberBusiness = (row: Row, town: string) =>
  business({
    ...row,
    trades: ["plumbing"],
    foundIn: [town],
    categories: row.types,
    state: "NY",
    point: { latitude: row.latitude, longitude: row.longitude },
    google: { stars: row.rating, reviews: row.reviews },
    reviews: [],
    site: null,
  });
