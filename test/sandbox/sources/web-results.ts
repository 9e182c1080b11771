import { type Business, idsOf, shownOn, slug, streetOf } from "./business.js";
import { search } from "./find.js";
import { thumbtackPage } from "./thumbtack.js";

const STATES: Record<string, string> = { TX: "Texas", WA: "Washington", OR: "Oregon", MN: "Minnesota" };

/** Google's first page for a query: lists and directories first, and among them a few profiles and vendors' sites. */
export function webResults(businesses: Business[], query: string) {
  const found = search(businesses, query);
  if (found.length === 0) return [];
  const yelp = found.filter((firm) => firm.yelp).map(yelpResult);
  const thumbtack = found.filter((firm) => firm.thumbtack).map(thumbtackResult);
  const sites = found.filter((firm) => firm.website).map(siteResult);
  const teaser = found
    .slice(0, 3)
    .map(({ name, phone }) => `${name} · 4.9 (210 reviews) · ${phone}`)
    .join(" · ");
  const list = (title: string, link: string) => ({ title, link, snippet: teaser });
  const yelpList = list("THE BEST 10 near you - Yelp", `https://www.yelp.com/search?find_desc=${slug(query)}`);
  const thumbtackList = list("The 10 Best Pros Near Me", `https://www.thumbtack.com/k/${slug(query)}/near-me`);
  if (query.endsWith(" yelp")) return [yelpList, ...yelp.slice(0, 6)];
  if (query.endsWith(" thumbtack")) return [thumbtackList, ...thumbtack.slice(0, 6)];
  const directory = list("Top 10 local pros", `https://directory.example/${slug(query)}`);
  return [yelpList, directory, ...sites.slice(0, 5), ...yelp.slice(0, 1), thumbtackList];
}

function yelpResult(firm: Business) {
  const { name, phone, categories, stars, reviews } = shownOn(firm, "yelp");
  const town = `${firm.city}, ${STATES[firm.state] ?? firm.state}`;
  const where = firm.serviceAreaOnly ? town : `${streetOf(firm)}, ${town}`;
  return {
    title: `${name.toUpperCase()} - Updated March 2026 - 14 Photos & ${reviews} Reviews - ${where} - ${categories[0]} - Phone Number - Yelp`,
    link: `https://www.yelp.com/biz/${idsOf(firm).yelpAlias}?osq=${slug(categories[0] ?? "")}`,
    snippet: `${name}, ${where}, ${phone}, Mon - 8:00 am - 6:00 pm, Tue - 8:00 am - 6:00 pm ...`,
    rating: stars,
    ratingCount: reviews,
  };
}

function thumbtackResult(firm: Business) {
  const { name, stars, reviews } = shownOn(firm, "thumbtack");
  const { hires, years } = firm.thumbtack ?? {};
  const overview = [hires && `Hired ${hires} times`, "Background checked", years && `${years} years in business`];
  return {
    title: `${name} | ${firm.city}, ${firm.state} | Thumbtack`,
    link: thumbtackPage(firm),
    snippet: `Overview. ${overview.filter(Boolean).join(". ")}.`,
    rating: stars ? Math.round(stars * 10) / 10 : undefined,
    ratingCount: reviews,
  };
}

function siteResult({ name, city, website, phone }: Business) {
  return { title: `${name} | ${city}`, link: website, snippet: `Locally owned. Call ${phone} to book a visit.` };
}
