import type { Inline, RichText, TextObject } from "./block-kit.js";

type Style = Partial<Record<"bold" | "italic" | "strike" | "code", boolean>>;

const STYLES: Record<string, keyof Style> = { "*": "bold", _: "italic", "~": "strike", "`": "code" };
const EMOJI = /(?<!\w):(?<emoji>[a-z][\w+-]*):/;
const TAG = /<(?<target>[^<>|]+)(?:\|(?<label>[^<>]+))?>/;
const STYLED = /(?<![\p{L}\d])(?<mark>[*_~`])(?<inner>(?:<[^<>]*>|(?!\k<mark>)[^\n<])+)\k<mark>(?![\p{L}\d])/u;
const MARKUP = new RegExp([TAG, STYLED, EMOJI].map(({ source }) => source).join("|"), "gu");
const QUOTE = /^(?:>|&gt;) ?/;

export const escapeText = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const unescapeText = (text: string) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

function parseTag(target: string, label: string | undefined, style: Style): Inline {
  if (target.startsWith("@")) return { type: "user", user_id: target.slice(1) };
  if (target.startsWith("#")) return { type: "channel", channel_id: target.slice(1) };
  const range = (["here", "channel", "everyone"] as const).find((name) => target === `!${name}`);
  if (range) return { type: "broadcast", range };
  if (target.startsWith("!")) return { type: "text", text: unescapeText(label ?? target), style };
  return { type: "link", url: unescapeText(target), text: label && unescapeText(label), style };
}

function parseInline(source: string, style: Style = {}): Inline[] {
  const literal = (text: string): Inline[] => (text ? [{ type: "text", text: unescapeText(text), style }] : []);
  const elements: Inline[] = [];
  let end = 0;
  for (const match of source.matchAll(MARKUP)) {
    const { target, label, emoji, mark = "", inner = "" } = match.groups ?? {};
    elements.push(...literal(source.slice(end, match.index)));
    if (target) elements.push(parseTag(target, label, style));
    else if (emoji) elements.push({ type: "emoji", name: emoji });
    else if (mark === "`") elements.push({ type: "text", text: unescapeText(inner), style: { ...style, code: true } });
    else elements.push(...parseInline(inner, { ...style, [STYLES[mark] ?? ""]: true }));
    end = match.index + match[0].length;
  }
  return [...elements, ...literal(source.slice(end))];
}

function parseLines(source: string): RichText["elements"] {
  const runs: { quoted: boolean; lines: string[] }[] = [];
  for (const line of source.split("\n")) {
    const quoted = QUOTE.test(line);
    if (runs.at(-1)?.quoted !== quoted) runs.push({ quoted, lines: [] });
    runs.at(-1)?.lines.push(line.replace(QUOTE, ""));
  }
  return runs.map(({ quoted, lines }) => ({
    type: quoted ? "rich_text_quote" : "rich_text_section",
    elements: parseInline(lines.join("\n")),
  }));
}

/** A text object as Slack reads it: markup counts in mrkdwn, and nowhere else. */
export function toRichText({ type, text }: Pick<TextObject, "type" | "text">): RichText {
  const literal = (kind: "rich_text_section" | "rich_text_preformatted", content: string): RichText["elements"] => [
    { type: kind, elements: [{ type: "text", text: content }] },
  ];
  if (type === "plain_text") return { type: "rich_text", elements: literal("rich_text_section", text) };
  const elements = text.split(/\n?```\n?/).flatMap((part, index) => {
    if (!part) return [];
    return index % 2 === 1 ? literal("rich_text_preformatted", unescapeText(part)) : parseLines(part);
  });
  return { type: "rich_text", elements };
}
