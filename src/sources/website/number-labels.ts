import type { Span } from "./page.js";

/** What the words beside a number call it. An `id` is a license, an account or a form's example. */
export type Label = "voice" | "fax" | "id" | "none";

const FAX = String.raw`(?:e-?|tele)?fax(?:es)?|facsimile|fx|f`;
const VOICE = String.raw`(?:tele)?phones?|tel[eé]fono|t[eé]l|ph|call(?:ing)?|dial|ll[aá]m[ae]\w{0,3}|office|main|cell(?:ular)?|mobile|direct|voice|toll.free|local|text|hotline|[ptocm]`;
const FILLER = String.raw`(?:\W{1,4}(?:numbers?|num|no|line|is|us|at|to|on|it|them|now|today|only|id|toll.free|your \w{2,15}|orders?|documents|plans|resumes?)\b){0,4}`;
const ID = String.raw`lic(?:en[sc]e[ds]?)?|reg(?:istration|istered)?|cert(?:ificate|ification|ified)?|permit|policy|bond|account|acct|invoice|order|tracking|serial|model|part|item|sku|upc|isbn|ref(?:erence)?|id|ein|ubi|npi|duns|nmls|(?:us|tx)?dot|txdmv|ccb|cslb|roc|hic|tacl[ab]?|tecl|case|parcel`;

const endingIn = (words: string, filler = ""): RegExp =>
  new RegExp(String.raw`(?<![\p{L}'&]|\w\.(?=\w\W))(?:${words})(?!\p{L})${filler}[^\p{L}\d]{0,8}$`, "iu");

const FAX_BEFORE = endingIn(FAX, FILLER);
const VOICE_BEFORE = endingIn(`${VOICE}|☎|contact|reach`, FILLER);
const SHARED_BEFORE = endingIn(
  String.raw`(?:${VOICE})\.? ?(?:[/&+]|and|or|-) ?(?:${FAX})|(?:${FAX}) ?(?:[/&+]|and|or) ?(?:${VOICE})`,
  FILLER,
);
const COLUMN_HEADINGS = endingIn(String.raw`(?:${VOICE})[:.]?[ \n|]{1,3}(?:${FAX})`);
const ID_BEFORE = new RegExp(String.raw`\b(?:${ID})(?:\.? (?:no|num|number|id))?[ .:#-]{0,4}$`, "i");
const EXAMPLE_BEFORE = /\b(?:e\.?g|ex|example|format(?:ted)?(?: as| like)?|i\.e)[ .:,(]{0,4}$/i;
const LABEL_AFTER = new RegExp(
  String.raw`^(?: ?(?:ext|x)\.? ?\d{1,5})?[ .-]{0,3}[(\[]?(?:(${FAX})|${VOICE})(?: only| line)?\b(?![-'])([)\]]?)(.?)`,
  "is",
);
const SHARED_AFTER = new RegExp(String.raw`^[ .(-]{0,4}(?:${FAX}) ?(?:[/&+]|and|or) ?(?:${VOICE})\b`, "i");

const LABEL_REACH = 60;

/** The text between a number and its neighbors. */
interface Surroundings {
  before: string;
  after: string;
  /** Another number follows with at most a label between. */
  runsOn: boolean;
}

/** One label for each number. A label between two numbers belongs to only one of them. */
export function labelNumbers(text: string, numbers: readonly Span[]): Label[] {
  const around = numbers.map(({ start, end }, index): Surroundings => {
    const nextStart = numbers[index + 1]?.start ?? Number.POSITIVE_INFINITY;
    return {
      before: text.slice(Math.max(numbers[index - 1]?.end ?? 0, start - LABEL_REACH), start),
      after: text.slice(end, Math.min(nextStart, end + LABEL_REACH)),
      runsOn: nextStart - end <= 16,
    };
  });
  const labels: Label[] = [];
  let run: Surroundings[] = [];
  for (const number of around) {
    run.push(number);
    if (number.runsOn) continue;
    labels.push(...labelRun(run));
    run = [];
  }
  return labels;
}

function labelRun(run: Surroundings[]): Label[] {
  const [first, second] = run;
  const last = run.at(-1);
  if (!first || !last) return [];
  const headsTwo = SHARED_BEFORE.test(first.before) || COLUMN_HEADINGS.test(first.before);
  if (second && headsTwo && !/\p{L}/u.test(second.before))
    return run.map((_, index) => (index === 1 ? "fax" : "voice"));
  // "555-0214 office 555-0215 fax": when the run ends in a label, each label follows its number.
  const labelsFollow = labelAfter(last.after, false) !== undefined;
  let previousTookLabel = false;
  return run.map(({ before, after, runsOn }) => {
    const leading = labelBefore(previousTookLabel ? before.replace(LABEL_AFTER, "$3") : before);
    const trailing = labelAfter(after, runsOn && !labelsFollow);
    previousTookLabel = trailing !== undefined;
    return trailing && leading !== "id" && leading !== "fax" ? trailing : leading;
  });
}

export function labelBefore(text: string): Label {
  if (SHARED_BEFORE.test(text)) return "voice";
  // A phone icon often stands beside the word "Fax" because the theme has no other.
  if (FAX_BEFORE.test(text) && !/\b(?:suite|ste|unit|bldg|building)\W{1,3}f\W*$|[°#\d-]f\W*$/i.test(text.slice(-24)))
    return "fax";
  if (EXAMPLE_BEFORE.test(text)) return "id";
  if (VOICE_BEFORE.test(text)) return "voice";
  return ID_BEFORE.test(text) && !/(?:licen[sc]ed|certified|registered|to order)[ .:-]*$/i.test(text) ? "id" : "none";
}

/** `nextMayOwnIt`: another number comes right after the label, and takes it unless brackets or a break say otherwise. */
function labelAfter(text: string, nextMayOwnIt: boolean): Label | undefined {
  if (SHARED_AFTER.test(text)) return "voice";
  const match = LABEL_AFTER.exec(text);
  if (!match) return undefined;
  const [whole, fax, bracket] = match;
  const rest = text.slice(whole.length - (match[3]?.length ?? 0));
  if (/^[ .]?[:#]/.test(rest)) return undefined;
  const isClosed = /^[ .]?[\n|•·,;/]/.test(rest) || (bracket !== "" && !/^.{0,3}[([].[)\]]/.test(text));
  if (!isClosed && (nextMayOwnIt || /^\W{0,3}(?!e-?mail|www)\w/i.test(rest))) return undefined;
  return fax ? "fax" : "voice";
}
