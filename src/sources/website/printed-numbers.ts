import { type CountryCode, getCountryCallingCode } from "libphonenumber-js";
import { toE164 } from "../../core/phone.js";
import type { Span } from "./page.js";

export interface PrintedNumber extends Span {
  /** E.164. */
  phone: string;
  /** It could as well be an id or a product name, so it counts only where it is called a phone. */
  needsLabel: boolean;
}

/** Checking a number is the costly step, and no business prints this many. */
const MAX_CANDIDATES = 600;

const GAP = String.raw`(?:\s{0,2}[-.·•∙/*_~|]{1,2}\s{0,2}|\s{1,2})?`;
const TRUNK = String.raw`(?:\(?\+ ?1\)?[-. ]{0,3}|1[-.·• ]{0,3})?`;
const NORTH_AMERICAN = new RegExp(
  String.raw`(?<![\d+$])${TRUNK}(?:\+? ?[(\[] ?|\+)?([2-9]\d\d)(?: ?[)\]])?${GAP}([2-9]\d\d)\)?${GAP}(\d\d[- ]?\d\d)(?!\d)`,
  "g",
);
const VANITY = new RegExp(
  String.raw`(?<![\w$])${TRUNK}(?:\(([2-9]\d\d)\)[-. ]{0,2}|([2-9]\d\d)[-. ])(\d{3} [A-Z]{4}\b|[A-Z]{2,4} [A-Z]{3,5}\b|[A-Za-z\d](?:[-.]?\(?[A-Za-z\d]){6,11})(?![A-Za-z\d])\)?(?: ?\((\d{4}|\d{3}-?\d{4})\)| (\d{4})\b)?`,
  "g",
);
const INTERNATIONAL = /(?<![\w+])\+ ?\(?[2-9](?:[-. ()]{0,2}\d){7,14}(?!\d)/g;
const NATIONAL = /(?<![\w+])\(?\d(?:[-. ()]{0,2}\d){7,12}(?!\d)/g;

const KEYPAD = "22233344455566677778889999";
const TOLL_FREE = /^8(00|33|44|55|66|77|88)$/;

/** Everything in the text that is a valid phone number, whoever's it is, in reading order. */
export function printedNumbers(text: string, country: CountryCode): PrintedNumber[] {
  const local =
    getCountryCallingCode(country) === "1"
      ? [...scan(text, NORTH_AMERICAN, readDigits), ...scan(text, VANITY, readVanity)]
      : scan(text, NATIONAL, ([printed]) => readWhole(printed, country));
  const found = [...scan(text, INTERNATIONAL, ([printed]) => readWhole(printed, country)), ...local];
  const kept: PrintedNumber[] = [];
  for (const number of found.sort((a, b) => a.start - b.start))
    if (number.start >= (kept.at(-1)?.end ?? 0) && !isPartOfCode(text, number)) kept.push(number);
  return kept;
}

/** The number in a link or a data field, where anything may surround it: "tel://Call%20(512)%20555-0214;ext=2". */
export function dialedNumbers(field: string, country: CountryCode): string[] {
  const text = field
    .slice(0, 200)
    .replace(/%(?:25)?([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/%[\da-f]{2}|[^ -~]/gi, "")
    .replace(/^[^\d(+]*/, "");
  const digits = text.split(/[a-z,;#?]/i)[0]?.replace(/\D/g, "") ?? "";
  // Many sites write "+" and forget the 1, which would make Austin's 512 a call to Peru.
  const whole = toE164(digits.replace(/^0{1,2}(?=1\d{10}$)|^11(?=\d{10}$)/, ""), country);
  if (whole && (!text.startsWith("+") || digits.length <= 10 || digits.startsWith("1"))) return [whole];
  const printed = printedNumbers(text, country).map(({ phone }) => phone);
  const spelled = /^\+?1?\W?[2-9]\d\d[-\dA-Z]{7,12}$/i.test(text)
    ? toE164(`+1${dial(text).replace(/^1/, "").slice(0, 10)}`)
    : undefined;
  return printed.length === 0 && spelled ? [spelled] : printed;
}

/** Numbers that templates and form hints use. The rest of the 555 exchange can be assigned. */
export function isDummy(phone: string): boolean {
  return /^\+1(\d{3}(555(01\d\d|1212|1234|5555|0000|4567|6789)|4567890|9999999)|(\d)\4{9}|2345678\d{3}|9876543210|2147483647)$/.test(
    phone,
  );
}

type Reading = Omit<PrintedNumber, keyof Span> | undefined;

function scan(text: string, pattern: RegExp, read: (match: RegExpMatchArray) => Reading): PrintedNumber[] {
  const found: PrintedNumber[] = [];
  let candidates = 0;
  for (const match of text.matchAll(pattern)) {
    const reading = read(match);
    const start = match.index + match[0].search(/\S/);
    if (reading) found.push({ ...reading, start, end: match.index + match[0].length });
    if (++candidates >= MAX_CANDIDATES) break;
  }
  return found;
}

function readDigits([printed, area, exchange, line = ""]: RegExpMatchArray): Reading {
  const phone = toE164(`+1${area}${exchange}${line.replace(/\D/, "")}`);
  const looksLikeData = /^ ?\d+(\.\d+)?$|[|_]/.test(printed) || /^[\d\s]*\n[\d\s]*$/.test(printed) || line.length > 4;
  return phone ? { phone, needsLabel: looksLikeData && !printed.includes("(") } : undefined;
}

function readWhole(printed: string, country: CountryCode): Reading {
  const digits = printed.replace(/\D/g, "");
  const forgotTheOne = digits.length === 10 && getCountryCallingCode(country) === "1" && toE164(digits, country);
  const phone = forgotTheOne ? undefined : toE164(printed, country);
  return phone ? { phone, needsLabel: printed === digits } : undefined;
}

function readVanity([printed, bracketed, bare, word = "", hint, looseHint]: RegExpMatchArray): Reading {
  const area = bracketed ?? bare ?? "";
  const dialed = dial(word);
  if (!/[a-z]{2}/i.test(word) || dialed.length < 7 || /^\d{3}\W?\d{4}/.test(word)) return undefined;
  const spelledOut = (hint ?? (looseHint && dialed.endsWith(looseHint) ? looseHint : "")).replace("-", "");
  const local =
    dialed.slice(0, 7).endsWith(spelledOut) || dialed.length === 7
      ? dialed.slice(0, 7 - spelledOut.length) + spelledOut
      : dialed.slice(0, 7);
  const hasPrefix = bracketed !== undefined || /^\+?1\D/.test(printed);
  const isCapitals = word === word.toUpperCase();
  const isJoined = !printed.includes(`${area} `) && !word.includes(" ");
  const startsInDigits = /^\d{3}[-.]/.test(word);
  const isPlain =
    spelledOut !== "" ||
    startsInDigits ||
    (isCapitals && hasPrefix) ||
    (TOLL_FREE.test(area) && isJoined && (hasPrefix || isCapitals));
  if (!isPlain && !(isJoined && isCapitals)) return undefined;
  const phone = toE164(`+1${area}${local}`);
  return phone ? { phone, needsLabel: !isPlain } : undefined;
}

function dial(word: string): string {
  return word
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/[A-Z]/g, (letter) => KEYPAD.charAt(letter.charCodeAt(0) - 65));
}

/** Inside a web address, file name, e-mail address or longer serial number. */
function isPartOfCode(text: string, { start, end }: Span): boolean {
  const before =
    text
      .slice(Math.max(0, start - 80), start)
      .split(/\s/)
      .at(-1) ?? "";
  const after = text.slice(end, end + 12);
  const continuesSerial =
    /^\d/.test(text.charAt(start)) &&
    /(?:^|\D)\d{1,3}-$|\d[A-Z]{1,3}-?$/.test(before) &&
    !/^0{0,2}1-$|24\/7-$|[AP]M-?$/.test(before);
  return (
    continuesSerial ||
    /:\/\/|\.[a-z]{2,4}\/|[=_]$/i.test(before) ||
    /^(?:-\d{1,2}(?![\d/])|-\d{4}|\.\d\d?(?!\d)|[@_%]|\.(?:jpe?g|png|gif|pdf|html?|webp)\b)/i.test(after)
  );
}
