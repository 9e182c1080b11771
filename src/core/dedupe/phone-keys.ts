const KEY_LENGTH = 10;
/** Far longer than a real cell. */
const MAX_CELL_LENGTH = 2000;
/** E.164's longest number. */
const MAX_DIGITS = 15;

const KEYPAD = "22233344455566677778889999";

const EXTENSION =
  /(?<=\d[ ,;.()-]{0,3})(?:x|ext?n?|extension|#|opt|option|press)[ .:=#]{0,3}\d{1,6}(?![\d]|[ .)-]{1,2}\d{3}[ .-]?\d{4})/gi;
const DATE_OR_TIME =
  /(?<![\d./-])(?:(?:19|20)\d\d([./-])[01]?\d\1[0-3]?\d|[0-3]?\d([./-])[0-3]?\d\2(?:19|20)?\d\d|\d\d?:\d\d)(?![./-]?\d)/g;
/** An area code and seven keys, of which the last are letters. Letters beyond the seventh key are not dialed. */
const VANITY = /(?<!\d)([2-9]\d\d(?:\) ?|[.-])|8(?:00|33|44|55|66|77|88) )((?:[A-Z\d][.-]?){6}[A-Z\d])[A-Z]*/gi;
/** Ten digits grouped as in North America. */
const NORTH_AMERICAN = /(?<!\d)(?:1[ .-]{0,3}\(?)?(\d{3})[ ./)-]{0,4}(\d{3})[ ./-]{0,3}(\d{4})(?!\d)/g;
const DIGIT_RUN = /\+?\d(?:[ .()-]{0,3}\d)*/g;

/** The last 10 digits of each number in a phone cell as people type it. The numbers need not be valid. */
export function phoneKeys(cell: string | undefined): string[] {
  if (!cell) return [];
  const text = cell
    .slice(0, MAX_CELL_LENGTH)
    .normalize("NFKC")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(EXTENSION, ";")
    .replace(DATE_OR_TIME, ";")
    .replace(VANITY, (_, areaCode: string, keys: string) => `${areaCode}${dialed(keys)};`);
  const keys = [...text.matchAll(NORTH_AMERICAN)].map((match) => match.slice(1).join(""));
  for (const [run] of text.replace(NORTH_AMERICAN, ";").matchAll(DIGIT_RUN)) {
    const digits = run.replace(/\D/g, "");
    if (digits.length >= KEY_LENGTH && digits.length <= MAX_DIGITS) keys.push(digits.slice(-KEY_LENGTH));
  }
  return [...new Set(keys)];
}

function dialed(keys: string): string {
  return keys.replace(/[.-]/g, "").replace(/[a-z]/gi, (letter) => KEYPAD.charAt(Number.parseInt(letter, 36) - 10));
}
