import { LRUCache } from "lru-cache";
import { compareNames, isLikely } from "./compare-names.js";
import type { Identity } from "./finding.js";
import { type NameProfile, profileName } from "./name-profile.js";
import { isSameSite, ownSite } from "./own-site.js";
import { phoneKeys } from "./phone-keys.js";

export interface Comparison {
  /** "likely" and "possible" both show as POSSIBLE DUPLICATE. */
  verdict: "duplicate" | "likely" | "possible" | "different";
  /** A few words for the operator: "same website, reignroofing.example". */
  reason: string;
}

// Preparing a name costs far more than comparing it, and callers compare each name with many others.
const profiles = new LRUCache<string, NameProfile>({
  max: 20_000,
  maxSize: 1_000_000,
  sizeCalculation: (_, name) => name.length + 1,
});

/** Whether two vendors are one firm. The order of the two never matters, and only a shared phone is a "duplicate". */
export function compareVendors(a: Identity, b: Identity): Comparison {
  const phone = sharedPhone(a, b);
  if (phone) return { verdict: "duplicate", reason: `same phone, ending ${phone.slice(-4)}` };

  const domain = sharedDomain(a, b);
  if (domain) return { verdict: "likely", reason: `same website, ${domain}` };

  const match = compareNames(cachedProfile(a.name), cachedProfile(b.name));
  if (match) return { verdict: isLikely(match) ? "likely" : "possible", reason: match };
  return { verdict: "different", reason: "no shared phone, website or name" };
}

function sharedPhone(a: Identity, b: Identity): string | undefined {
  if (!a.phone || !b.phone) return undefined;
  const others = phoneKeys(b.phone);
  return phoneKeys(a.phone)
    .sort()
    .find((key) => others.includes(key));
}

function sharedDomain(a: Identity, b: Identity): string | undefined {
  if (!a.website || !b.website) return undefined;
  const [first, second] = [ownSite(a.website), ownSite(b.website)];
  return first && second && isSameSite(first, second) ? first.domain : undefined;
}

function cachedProfile(name: string): NameProfile {
  const cached = profiles.get(name);
  if (cached) return cached;
  const profile = profileName(name);
  profiles.set(name, profile);
  return profile;
}
