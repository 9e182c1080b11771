import { type CheerioAPI, load } from "cheerio/slim";

export type HtmlNode = ReturnType<ReturnType<CheerioAPI["root"]>["contents"]>[number];
export type HtmlElement = Extract<HtmlNode, { attribs: unknown }>;

/** Site builders put megabytes of styles and scripts ahead of the first word. */
export const MAX_PAGE_SIZE = 3_000_000;
const MAX_MARKUP_LENGTH = 1_000_000;
const TAGS_PER_PIECE = 4000;
const MAX_PIECES = 8;

/** After a comma or a quote, "<svg" is part of an attribute's value. */
const UNSEEN_START = /<!--|<(?<![,"']<)(script|style|svg|template|textarea)(?=[\s>])[^<>]{0,1000}>/gi;

/** The nodes that a visitor could see, and the JSON-LD blocks. */
export function parseMarkup(html: string): { nodes: HtmlNode[]; jsonLd: string[] } {
  const { markup, jsonLd } = withoutUnseen(html.slice(0, MAX_PAGE_SIZE));
  const nodes = inPieces(markup.slice(0, MAX_MARKUP_LENGTH)).flatMap((piece) => load(piece).root()[0]?.children ?? []);
  return { nodes, jsonLd };
}

/** Most of a page is scripts, styles and drawings, and skipping them is far cheaper than parsing them. */
function withoutUnseen(html: string): { markup: string; jsonLd: string[] } {
  const findEnd = endFinder(html);
  const jsonLd: string[] = [];
  let markup = "";
  let position = 0;
  for (let start = search(UNSEEN_START, html, 0); start; start = search(UNSEEN_START, html, position)) {
    const [tag, name = "comment"] = start;
    const inside = start.index + tag.length;
    const end = findEnd(name.toLowerCase(), tag, inside);
    // A drawing's own tag stays, because its class may say that it is a fax icon.
    markup += html.slice(position, start.index) + (name === "svg" ? `${tag}</svg>` : "");
    const swallowsRest = !end && /^(?:script|style)$/i.test(name);
    if (swallowsRest || markup.length > MAX_MARKUP_LENGTH) return { markup, jsonLd };
    if (end && /ld\+json/i.test(tag)) jsonLd.push(html.slice(inside, end.index));
    position = end ? end.index + end[0].length : inside;
  }
  return { markup: markup + html.slice(position), jsonLd };
}

/** Finds where an element ends. It remembers a fruitless search, or each unclosed tag would scan the page again. */
function endFinder(html: string): (name: string, tag: string, from: number) => RegExpExecArray | null {
  const neverClosed = new Set<string>();
  return (name, tag, from) => {
    if (neverClosed.has(name) || (name === "svg" && tag.endsWith("/>"))) return null;
    // "<!-->" is a whole comment, so its dashes count twice.
    const end =
      name === "comment"
        ? search(/--!?>/g, html, from - 2)
        : search(new RegExp(String.raw`</${name}\s{0,20}>`, "gi"), html, from);
    if (!end) neverClosed.add(name);
    return end;
  };
}

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The parser's time grows with the square of the nesting, so it is never given many tags at once. */
function inPieces(markup: string): string[] {
  const cuts = [0];
  let tags = 0;
  for (let at = markup.indexOf("<"); at >= 0; at = markup.indexOf("<", at + 1)) {
    tags += 1;
    if (tags % TAGS_PER_PIECE === 0) cuts.push(at);
  }
  const pieces = cuts.map((cut, index) => markup.slice(cut, cuts[index + 1]));
  // From a very long page the middle goes, because phones stand in the header and the footer.
  return pieces.length > MAX_PIECES ? [...pieces.slice(0, MAX_PIECES - 2), ...pieces.slice(-2)] : pieces;
}
