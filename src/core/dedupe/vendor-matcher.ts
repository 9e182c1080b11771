import {
  compareNames,
  isLikely,
  isStronger,
  MAX_PLAIN_EDITS,
  MAX_TYPOS,
  type NameMatch,
  strongestOfForms,
} from "./compare-names.js";
import { compareVendors } from "./compare-vendors.js";
import type { Finding, Identity, KnownVendor } from "./finding.js";
import { KeyIndex } from "./key-index.js";
import { type NameProfile, profileName } from "./name-profile.js";
import { isSameSite, type OwnSite, ownSite } from "./own-site.js";
import { phoneKeys } from "./phone-keys.js";
import { SpellingIndex } from "./spelling-index.js";

interface Row {
  vendor: KnownVendor;
  name: NameProfile;
  site?: OwnSite;
}

/**
 * The rows of the Vendor Database, indexed by everything that `compareVendors` can match on, so that a check gives
 * the verdict of comparing with every row while it looks at a few.
 */
export class VendorMatcher {
  readonly #rows = new Map<string, Row>();
  readonly #byPhone = new KeyIndex<Row>();
  readonly #byDomain = new KeyIndex<Row>();
  readonly #byNameKey = new KeyIndex<Row>();
  readonly #byPlainName = new SpellingIndex<Row>();
  readonly #bySpelling = new SpellingIndex<Row>();

  get size(): number {
    return this.#rows.size;
  }

  get(id: string): KnownVendor | undefined {
    return this.#rows.get(id)?.vendor;
  }

  /** Adds a row, or replaces the one with its id. The vendor is kept as it is, and must not be changed afterward. */
  set(vendor: KnownVendor): void {
    const row = this.#rows.get(vendor.id);
    if (row && isSameIdentity(row.vendor, vendor)) {
      row.vendor = vendor;
      return;
    }
    this.delete(vendor.id);
    const added = { vendor, name: profileName(vendor.name), site: ownSite(vendor.website) };
    this.#rows.set(vendor.id, added);
    this.#updateIndexes("add", added);
  }

  delete(id: string): void {
    const row = this.#rows.get(id);
    if (!row) return;
    this.#rows.delete(id);
    this.#updateIndexes("delete", row);
  }

  /** The strongest finding against all rows: a shared phone, then a shared website, then the closest name. */
  check(vendor: Identity): Finding {
    const row =
      this.#sharingPhone(vendor) ?? this.#sharingSite(vendor) ?? this.#closestByName(profileName(vendor.name));
    if (!row) return { verdict: "new" };
    const match = row.vendor;
    const { verdict, reason } = compareVendors(vendor, match);
    return verdict === "different" ? { verdict: "new" } : { verdict, match, reason };
  }

  #updateIndexes(change: "add" | "delete", row: Row): void {
    for (const key of phoneKeys(row.vendor.phone)) this.#byPhone[change](key, row);
    if (row.site) this.#byDomain[change](row.site.domain, row);
    for (const { key } of row.name.forms) this.#byNameKey[change](key, row);
    this.#byPlainName[change](row.name.plain, row);
    this.#bySpelling[change](row.name.spelling, row);
  }

  #sharingPhone({ phone }: Identity): Row | undefined {
    for (const key of phoneKeys(phone)) {
      const [row] = this.#byPhone.get(key);
      if (row) return row;
    }
    return undefined;
  }

  #sharingSite({ website }: Identity): Row | undefined {
    const site = ownSite(website);
    if (!site) return undefined;
    for (const row of this.#byDomain.get(site.domain)) if (row.site && isSameSite(site, row.site)) return row;
    return undefined;
  }

  /** Each step can find only weaker matches than the one before, so the first that finds any decides. */
  #closestByName(name: NameProfile): Row | undefined {
    return (
      firstMatch(name, this.#byPlainName.near(name.plain, 0), "same name") ??
      firstMatch(name, this.#bySpelling.near(name.spelling, 0), "same name, written differently") ??
      this.#closestByForms(name) ??
      firstMatch(name, this.#byPlainName.near(name.plain, MAX_PLAIN_EDITS), "similar spelling") ??
      firstMatch(name, this.#bySpelling.near(name.spelling, MAX_TYPOS), "similar spelling")
    );
  }

  #closestByForms(name: NameProfile): Row | undefined {
    let closest: { row: Row; match: NameMatch } | undefined;
    for (const key of new Set(name.forms.map((form) => form.key))) {
      for (const row of this.#byNameKey.get(key)) {
        const match = strongestOfForms(name, row.name);
        if (!match) continue;
        if (isLikely(match)) return row;
        if (isStronger(match, closest?.match)) closest = { row, match };
      }
    }
    return closest?.row;
  }
}

function firstMatch(name: NameProfile, rows: Iterable<Row>, match: NameMatch): Row | undefined {
  for (const row of rows) if (compareNames(name, row.name) === match) return row;
  return undefined;
}

/** A refresh sends most rows again unchanged. */
function isSameIdentity(a: Identity, b: Identity): boolean {
  return a.name === b.name && a.phone === b.phone && a.website === b.website;
}
