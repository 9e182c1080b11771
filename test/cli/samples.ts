export const NOTES_INPUT = {
  verified_contact: {
    phone: "512-555-0914",
    date: "2026-12-20",
    sources: [{ name: "vendor website", url: "https://pena-air.example/contact" }],
  },
  platform_signal: {
    ratings: [{ platform: "Google Maps", stars: 4.8, reviews: 212 }],
    featured_review: { text: "They said “today”, and meant it.", platform: "Google Maps", author: "Zoë R." },
  },
  todos: ["Ask for rates"],
};

export const NOTES = `VERIFIED CONTACT (web cross-check 2026-12-20): (512) 555-0914 (via vendor website)

PLATFORM SIGNAL: Google Maps ★4.8 / 212 reviews. Featured review (Google Maps, Zoë R.): "They said “today”, and meant it."

TODO: Ask for rates`;

export const VENDOR = {
  name: "Peña Air",
  phone: "512.555.0914",
  trades: ["HVAC"],
  service_areas: ["Austin"],
  website: "https://pena-air.example/",
  notes: NOTES_INPUT,
};

const utf16le = (text: string) => Buffer.from(text, "utf16le");

/** The ways in which editors and shells save the same text. */
export const SAVED_AS: Record<string, (text: string) => string | Buffer> = {
  "UTF-8": (text) => text,
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  "UTF-16 LE with a BOM and CRLF": (text) => utf16le(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE with a BOM": (text) => utf16le(`\ufeff${text}`).swap16(),
  "UTF-16 LE": utf16le,
  "UTF-16 BE": (text) => utf16le(text).swap16(),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "trailing spaces": (text) => `${text.replaceAll("\n", "  \n")}\n\n`,
};
