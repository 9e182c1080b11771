import type { Span } from "./page.js";

/** Public lines that contractors print because a law or a safety notice asks them to. */
const PUBLIC_LINES = new Set([
  "+18008039202", // Texas Department of Licensing and Regulation
  "+15124636599",
  "+15129365200", // Texas State Board of Plumbing Examiners
  "+18008456584",
  "+18669184481", // Texas Structural Pest Control Service
  "+18883684689", // Texas DMV, for movers
  "+18003212752", // California Contractors State License Board
  "+18002221222", // Poison Control
  "+18004245323", // National Lead Information Center
  "+18008587378", // National Pesticide Information Center
  "+18004264791", // Safe Drinking Water Hotline
  "+18006213362", // FEMA
]);

const OTHER_PARTY = new RegExp(
  [
    // Whoever built the site.
    String.raw`(?:web ?site|site|web|page)(?: \w{1,12}){0,3} (?:design(?:ed)?|develop(?:ed|ment)|built|created|hosted|hosting|maintained|managed)(?: (?:and|&) \w{1,12})? by`,
    String.raw`(?:web ?site|site|seo|marketing|hosting|powered) by|web ?(?:site )?design|webmaster`,
    String.raw`(?<=^|[\n|•·.-] ?)(?:design(?:ed)?|developed|created|hosted)(?: (?:and|&) \w{1,12})? by`,
    // Regulators and public services.
    String.raw`regulated by|department of|dept\.? of|(?:state|license|licensing|contractors'?) board|board of|registrar of|commission\b`,
    String.raw`attorney general|consumer (?:affairs|protection)|better business bureau|tdlr(?! ?(?:#|lic|no|\d|tacl|tecl))|tsbpe|tceq(?! ?(?:#|lic|li\d))`,
    String.raw`poison (?:control|help|center)|(?:police|fire|health|water) (?:department|dept)|sheriff|animal control|red cross|before you dig|relay service|crisis (?:line|hotline)`,
    // Utilities.
    String.raw`(?:gas|power|utility) (?:company|provider|utility)|your (?:local )?utility|(?:report|reporting) (?:an? )?(?:power )?outages?|outage (?:line|hotline)`,
    String.raw`atmos energy|centerpoint|oncor|texas gas service|austin (?:energy|water)(?= ?[:(-]| at| \w{0,9} ?(?:line|hotline))|pg&e|socalgas|con ?ed(?:ison)?|national grid|duke energy|xcel|nicor|dominion energy|pse&g`,
    // Lenders and manufacturers.
    String.raw`synchrony|wells fargo|greensky|goodleap|service finance|enerbank|\w{2,20} bank|credit union|(?:equal housing |the )lender|nmls|cardholders?`,
    String.raw`(?:the|your) manufacturer|manufacturer(?:'s)? (?:warranty )?(?:support|hotline|line|directly|customer)`,
    String.raw`(?:carrier|trane|lennox|rheem|goodman|daikin|generac|kohler|moen|navien|rinnai|gaf|pentair|hayward|owens corning)(?:'s)? (?:directly|customer|consumer|warranty|technical|support)`,
  ]
    .map((cue) => String.raw`\b(?:${cue})(?![a-z])`)
    .join("|"),
  "gi",
);

/** The business speaks of itself again, or its footer begins. */
const OWN_VOICE =
  /\b(?:(?:call|contact|reach|text|give|phone) (?:us|me|our)|(?:call|text) (?:today|now)|our (?:office|team|number|line)|then call|free (?:estimate|quote)|to schedule|for service|copyright|all rights)\b|©/i;
/** A line that only continues an address or introduces the number. */
const ADDRESS_LINE =
  /^(?:p\.? ?o\.? box.*|\d.*|.*\b[a-z]{2,12},? \d{5}(?:-\d{4})?|(?:phone|tel|telephone|toll.free|call|or|at)?\W*)$/i;

const REACH = 220;

export function isPublicLine(phone: string): boolean {
  return PUBLIC_LINES.has(phone);
}

/** Whether the words leading up to a number say that it is somebody else's. */
export function belongsToOthers(text: string, number: Span): boolean {
  const passage = leadUp(text.slice(Math.max(0, number.start - REACH), number.start));
  const cue = [...passage.matchAll(OTHER_PARTY)].at(-1);
  if (!cue) return false;
  const since = passage.slice(cue.index + cue[0].length);
  const isNewSentence =
    /[a-z]{3}[.!?] (?!P\.? ?O|\d)[A-Z☎]/.test(`${since}x`) && !/\b(?:them|their|questions|complaints?)\b/i.test(since);
  const isCredential = /\b(?:lic(?:en[sc]e)?\b|tacl|tecl|rmp)|#\W?\w|\bm-? ?\d{4}/i.test(since);
  const speaksForItself = /\b(?:call|contact) (?:us|our)\b[^.]{0,40}$/i.test(passage.slice(0, cue.index));
  return !OWN_VOICE.test(since) && !isNewSentence && !isCredential && !speaksForItself;
}

/** The number's own line, and the lines above it for as long as they read as one address. */
function leadUp(text: string): string {
  const lines = text.split("\n");
  let first = lines.length - 1;
  while (first > 0 && ADDRESS_LINE.test(lines[first]?.replace("☎", "").trim() ?? "")) first -= 1;
  // A finished sentence above is not the heading of this number.
  if (first < lines.length - 1 && /[.!?] ?$/.test(lines[first] ?? "")) first += 1;
  return lines.slice(first).join("\n");
}
