import { business } from "../sandbox/sources/index.js";

/** Three plain HVAC firms in Austin, best first, for tests that are not about research. */
export const [ALDER, BIRCH, CEDAR] = ["Alder Heating & Air", "Birchwood Cooling", "Cedar Post HVAC"] as const;

export const threeFirms = () =>
  [ALDER, BIRCH, CEDAR].map((name, index) =>
    business({ name, phone: `(512) 555-030${index + 1}`, google: { stars: 4.9, reviews: 300 - 100 * index } }),
  );

/** Those firms, and an empty Vendor Database. */
export const smallWorld = () => ({ businesses: threeFirms(), rows: [] });

export const namesIn = (rows: Record<string, unknown>[]) => rows.map((row) => row["Vendor Name"]);
