/** One pattern that matches any of the parts, so that a long list of wordings can be read a line at a time. */
export function anyOf(parts: readonly RegExp[], flags = "i"): RegExp {
  return new RegExp(parts.map(({ source }) => `(?:${source})`).join("|"), flags);
}

/** A set of the words in a text. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
