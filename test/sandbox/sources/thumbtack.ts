import { type Received, type Reply, startStandIn } from "../stand-in.js";
import { type Business, idsOf, shownOn, slug } from "./business.js";
import { jsonOf, search, townOfZip } from "./find.js";

export const THUMBTACK_PARTNER = {
  id: "sandbox-thumbtack-client",
  secret: "sandbox-thumbtack-secret",
  utmSource: "cma-sandbox",
};

const error = (status: number, title: string, detail: string): Reply => ({ status, body: { status, title, detail } });

/** The partner API and its token endpoint, on one port. */
export async function startThumbtack(businesses: Business[]) {
  function issueToken({ headers, text }: Received): Reply {
    const form = new URLSearchParams(text);
    if (headers.authorization !== `Basic ${btoa(`${THUMBTACK_PARTNER.id}:${THUMBTACK_PARTNER.secret}`)}`)
      return { status: 401, body: { error: "invalid_client" } };
    const wellFormed =
      headers["content-type"]?.startsWith("application/x-www-form-urlencoded") &&
      form.get("grant_type") === "client_credentials" &&
      form.get("audience") === "urn:partner-api";
    if (!wellFormed) return { status: 400, body: { error: "invalid_request" } };
    thumbtack.calls.token += 1;
    const token = `sandbox-token-${thumbtack.calls.token}`;
    thumbtack.tokens.add(token);
    return { body: { access_token: token, token_type: "bearer", expires_in: thumbtack.tokenSeconds } };
  }

  function searchPros(request: Received): Reply {
    if (!thumbtack.tokens.has(request.headers.authorization?.replace("Bearer ", "") ?? ""))
      return error(401, "Unauthorized", "The access token is not valid.");
    const { searchQuery, zipCode, utmData, limit = 10 } = jsonOf(request) ?? {};
    if (!searchQuery) return error(400, "Bad Request", "searchQuery is required.");
    if (typeof zipCode !== "string" || !/^\d{5}$/.test(zipCode))
      return error(400, "Bad Request", "zipCode must be five digits.");
    if (!/^cma-[\w-]{1,44}$/.test(utmData?.utm_source))
      return error(400, "Bad Request", "utm_source is not a partner id.");
    thumbtack.calls.search += 1;
    const town = townOfZip(businesses, zipCode);
    const pros = search(businesses, searchQuery, town).filter((firm) => firm.thumbtack);
    const metadata = { categoryName: pros[0] && shownOn(pros[0], "thumbtack").categories[0], requestLocation: town };
    return { body: { searchID: "sandbox", data: pros.slice(0, limit).map(toPro), metadata } };
  }

  function handle(request: Received): Reply {
    const route = `${request.method} ${request.url.pathname}`;
    if (route === "POST /oauth2/token") return issueToken(request);
    return route === "POST /api/v4/businesses/search" ? searchPros(request) : error(404, "Not Found", "No such route.");
  }

  const account = {
    calls: { token: 0, search: 0 },
    /** The tokens in force. Clear it to revoke them. */
    tokens: new Set<string>(),
    tokenSeconds: 3600,
  };
  const thumbtack = Object.assign(await startStandIn(handle), account);
  return thumbtack;
}

export function thumbtackPage(firm: Business) {
  const { name, categories } = shownOn(firm, "thumbtack");
  const path = [firm.state, firm.city ?? "", categories[0] ?? "", name].map((part) => slug(part) || "pro").join("/");
  return `https://www.thumbtack.com/${path}/service/${idsOf(firm).thumbtackId}`;
}

function toPro(firm: Business) {
  const { name, stars, reviews } = shownOn(firm, "thumbtack");
  return {
    businessID: idsOf(firm).thumbtackId,
    businessName: name,
    businessLocation: `${firm.city}, ${firm.state}`,
    rating: stars,
    numberOfReviews: reviews,
    numberOfHires: firm.thumbtack?.hires,
    yearsInBusiness: firm.thumbtack?.years,
    featuredReview: firm.reviews.at(-1)?.text,
    pills: [],
    quote: { startingCost: 8900 },
    servicePageURL: `${thumbtackPage(firm)}?utm_medium=partnership&utm_source=${THUMBTACK_PARTNER.utmSource}`,
  };
}
