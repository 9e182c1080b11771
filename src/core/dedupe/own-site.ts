import { wordSet } from "../text.js";
import { ownDomain, parseWebAddress } from "../web-address.js";
import { distinctiveWords } from "./business-name.js";

/** Where a vendor lives on the web. */
export interface OwnSite {
  domain: string;
  /** The path of a page about one franchisee, department or member. Empty where the address stands for the whole site. */
  unit: string;
}

/** What any firm calls its pages. */
const PAGE_WORDS =
  wordSet(`index default main welcome html htm php asp aspx en es page site about contact location served serve we our story
   review testimonial gallery project portfolio faq blog free quote estimate request get book booking schedule online
   appointment now pricing financing special coupon offer landing lp gmb gbp google`);

export function ownSite(website: string | undefined): OwnSite | undefined {
  const domain = ownDomain(website);
  if (!domain) return undefined;
  const path = (parseWebAddress(website ?? "")?.pathname ?? "").toLowerCase().replace(/\/$/, "");
  return { domain, unit: path && distinctiveWords(path).some(namesUnit) ? path : "" };
}

/** "reviews" and "contactus" do not. */
function namesUnit(word: string): boolean {
  return !PAGE_WORDS.has(word) && !PAGE_WORDS.has(word.replace(/u?s$/, ""));
}

/** Two units of one site are no evidence of one firm: "/contact" and "/plumbing" are, "/okafor" and "/whitlow" not. */
export function isSameSite(a: OwnSite, b: OwnSite): boolean {
  return a.domain === b.domain && (a.unit === b.unit || !a.unit || !b.unit);
}
