import type { CountryCode } from "libphonenumber-js";
import type { PageFacts } from "../../core/site-facts.js";
import { type Page, parsePage } from "./page.js";
import { pagePhones } from "./page-phones.js";
import { readStructuredData } from "./structured-data.js";

/** What one page of a business's own site says about it. Never throws, whatever the page holds. */
export function readVendorPage(html: string, _url: string, country: CountryCode = "US"): PageFacts {
  return pageFacts(parsePage(html), country);
}

export function pageFacts(page: Page, country: CountryCode): PageFacts {
  const data = readStructuredData(page.jsonLd);
  return {
    phones: pagePhones(page, data, country),
    areasServed: [],
    claimsLicense: false,
    licenseNumbers: [],
    claimsInsurance: false,
  };
}
