import { compareVendors } from "./compare-vendors.js";
import type { Finding, Identity, KnownVendor } from "./finding.js";

/** The rows of the Vendor Database, ready to check a vendor against. */
export class VendorMatcher {
  readonly #rows = new Map<string, KnownVendor>();

  get size(): number {
    return this.#rows.size;
  }

  get(id: string): KnownVendor | undefined {
    return this.#rows.get(id);
  }

  set(vendor: KnownVendor): void {
    this.#rows.set(vendor.id, vendor);
  }

  delete(id: string): void {
    this.#rows.delete(id);
  }

  check(vendor: Identity): Finding {
    const all = [...this.#rows.values()].map((match) => ({ ...compareVendors(vendor, match), match }));
    for (const verdict of ["duplicate", "likely", "possible"] as const) {
      const found = all.find((each) => each.verdict === verdict);
      if (found) return { ...found, verdict };
    }
    return { verdict: "new" };
  }
}
