/** What a vendor is recognized by. `phone` is free text and may hold several numbers, as a Notion cell does. */
export interface Identity {
  name: string;
  phone?: string;
  website?: string;
}

/** A row of the Vendor Database. */
export interface KnownVendor extends Identity {
  id: string;
  url: string;
}

/** How a vendor stands against the whole database. */
export type Finding =
  | { verdict: "new" }
  /** `otherMatches` holds the ids of further similar rows. */
  | { verdict: "duplicate" | "likely" | "possible"; match: KnownVendor; reason: string; otherMatches?: string[] };

/** The rows that "Add anyway" overrules: those known to be similar when it was offered, and none added since. */
export function overruledRows(finding: Finding): string[] {
  return finding.verdict === "new" ? [] : [finding.match.id, ...(finding.otherMatches ?? [])];
}
