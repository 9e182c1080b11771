import type { CountryCode } from "libphonenumber-js";
import type { Logger } from "pino";
import { messageOf, ServiceError } from "../../core/service-error.js";
import type { SitePage, SiteReading } from "../../core/site-facts.js";
import { ownDomain, withoutTracking } from "../../core/web-address.js";
import { Pacer } from "../../net/pacer.js";
import type { SiteReader } from "../../workflow/research/ports.js";
import { refusalOf } from "./address-guard.js";
import { decodeHtml } from "./decode-html.js";
import { MAX_PAGE_SIZE } from "./markup.js";
import { type Page, parsePage } from "./page.js";
import { contactPage, refreshTarget } from "./page-links.js";
import { foreignHost, isParked, PARKED } from "./parked-domain.js";
import { pageFacts } from "./read-vendor-page.js";
import { createRobotsCheck } from "./robots.js";
import { type Answer, createSiteClient, MAX_REDIRECTS } from "./site-client.js";

const SITE_DEADLINE_MS = 5000;
const SITES_AT_ONCE = 24;

export interface SiteReaderOptions {
  proxyUrl?: string;
  country: CountryCode;
  logger: Logger;
}

type Visit = { status: "opened"; url: URL; page: Page } | Exclude<SiteReading, { status: "read" }>;

export function createSiteReader(options: SiteReaderOptions): { read: SiteReader; close(): Promise<void> } {
  const client = createSiteClient(options);
  const robotsAllow = createRobotsCheck(client);
  // Each site is another server, so only the number under way needs a limit.
  const pacer = new Pacer({ concurrency: SITES_AT_ONCE, perSecond: 1000, burst: SITES_AT_ONCE });

  async function visit(url: URL, signal: AbortSignal, redirectsLeft = MAX_REDIRECTS): Promise<Visit> {
    const refusal = refusalOf(url);
    if (refusal) return { status: "unread", reason: refusal };
    const foreign = foreignHost(url);
    if (foreign) return { status: "not-own-site", reason: foreign };
    if (!(await robotsAllow(url, signal))) return { status: "unread", reason: "its robots.txt asks bots to keep out" };
    const answer = await client.get(url, MAX_PAGE_SIZE, signal);
    const html = answer.redirect ? "" : htmlOf(answer);
    const page = parsePage(html);
    if (isParked(page, html)) return { status: "not-own-site", reason: PARKED };
    const next = answer.redirect ?? refreshTarget(page, url);
    if (!next) return { status: "opened", url, page };
    if (redirectsLeft === 0) return { status: "unread", reason: `it redirects more than ${MAX_REDIRECTS} times` };
    return visit(next, signal, redirectsLeft - 1);
  }

  async function readPages(url: URL, signal: AbortSignal): Promise<SiteReading> {
    const home = await visit(url, signal);
    if (home.status !== "opened") return home;
    const first = factsOf(home);
    const contactUrl = first.phones.length === 0 ? contactPage(home.page, home.url) : undefined;
    // What the home page said stands even if the contact page fails.
    const contact = contactUrl && (await visit(contactUrl, signal).catch(() => undefined));
    const isSameSite = contact?.status === "opened" && ownDomain(contact.url.href) === ownDomain(home.url.href);
    return { status: "read", pages: isSameSite ? [first, factsOf(contact)] : [first] };
  }

  function factsOf({ url, page }: { url: URL; page: Page }): SitePage {
    return { url: url.href, ...pageFacts(page, url.href, options.country) };
  }

  async function readInTime(url: URL, signal: AbortSignal): Promise<SiteReading> {
    const deadline = new AbortController();
    const tooSlow = new ServiceError("transient", `it did not answer within ${SITE_DEADLINE_MS / 1000} s`);
    const timer = setTimeout(() => deadline.abort(tooSlow), SITE_DEADLINE_MS);
    try {
      return await readPages(url, AbortSignal.any([signal, deadline.signal]));
    } finally {
      clearTimeout(timer);
    }
  }

  async function read(address: string, signal: AbortSignal): Promise<SiteReading> {
    const url = withoutTracking(address);
    if (!url) return { status: "unread", reason: "its address is not a plain http or https address" };
    try {
      return await pacer.run(() => readInTime(new URL(url), signal), { signal, retries: 0 });
    } catch (error) {
      return { status: "unread", reason: signal.aborted ? "the search ended before it answered" : messageOf(error) };
    }
  }

  return { read, close: client.close };
}

function htmlOf({ status, contentType, body }: Answer): string {
  if (status < 200 || status >= 300) throw new ServiceError("refused", `it answered HTTP ${status}`);
  const isHtml = contentType
    ? /^(?:text\/html|application\/xhtml)/i.test(contentType)
    : /<(?:!doctype html|html|body)/i.test(body.toString("latin1", 0, 1024));
  if (!isHtml) throw new ServiceError("garbled", "it is not a web page");
  return decodeHtml(body, contentType);
}
