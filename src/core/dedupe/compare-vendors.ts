import { distance } from "fastest-levenshtein";
import { ownDomain } from "../web-address.js";
import { distinctiveWords, withoutLegalSuffix } from "./business-name.js";
import type { Identity } from "./finding.js";
import { phoneKeys } from "./phone-keys.js";

export interface Comparison {
  verdict: "duplicate" | "likely" | "possible" | "different";
  reason: string;
}

export function compareVendors(a: Identity, b: Identity): Comparison {
  const phones = phoneKeys(a.phone);
  if (phoneKeys(b.phone).some((key) => phones.includes(key))) return { verdict: "duplicate", reason: "same phone" };
  const domain = ownDomain(a.website);
  if (domain && domain === ownDomain(b.website)) return { verdict: "likely", reason: `same website, ${domain}` };
  const words = distinctiveWords(a.name).join("");
  if (words && words === distinctiveWords(b.name).join("")) return { verdict: "likely", reason: "same name" };
  const [first = "", second = ""] = [a, b].map(({ name }) => withoutLegalSuffix(name.toLowerCase()));
  if (first && second && distance(first, second) <= 2) return { verdict: "possible", reason: "similar spelling" };
  return { verdict: "different", reason: "no shared phone, website or name" };
}
