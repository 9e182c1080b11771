/** The towns of the invented world. `zips` matches the ZIP codes that belong to each. */
export const TOWNS = {
  "Austin, TX": { zip: "78704", zips: /^787/, areaCode: "512", county: "TRAVIS", at: [30.2672, -97.7431] },
  "Round Rock, TX": {
    zip: "78664",
    zips: /^786(6[45]|8[0-3])/,
    areaCode: "512",
    county: "WILLIAMSON",
    at: [30.5083, -97.6789],
  },
  "Fort Worth, TX": { zip: "76107", zips: /^761/, areaCode: "817", county: "TARRANT", at: [32.7555, -97.3308] },
  "Seattle, WA": { zip: "98103", zips: /^981/, areaCode: "206", county: "KING", at: [47.6062, -122.3321] },
  "Portland, OR": { zip: "97214", zips: /^972/, areaCode: "503", county: "MULTNOMAH", at: [45.5152, -122.6784] },
} as const;

export type TownLabel = keyof typeof TOWNS;

export const townOf = (label: string) => (Object.hasOwn(TOWNS, label) ? TOWNS[label as TownLabel] : undefined);

export const pointAt = ([latitude, longitude]: readonly [number, number]) => ({ latitude, longitude });

const NEIGHBORHOODS: [string, TownLabel, string, [number, number]][] = [
  ["Hyde Park", "Austin, TX", "78751", [30.3057, -97.7304]],
  ["Zilker", "Austin, TX", "78704", [30.2556, -97.7693]],
  ["Mueller", "Austin, TX", "78723", [30.2984, -97.7048]],
  ["South Congress", "Austin, TX", "78704", [30.2451, -97.7513]],
  ["Teravista", "Round Rock, TX", "78665", [30.5712, -97.6701]],
  ["Fairmount", "Fort Worth, TX", "76110", [32.7221, -97.3378]],
  ["Ballard", "Seattle, WA", "98107", [47.6687, -122.3843]],
  ["Pearl District", "Portland, OR", "97209", [45.5302, -122.6836]],
];

/** What a map shows for a neighborhood, or for a street address in one of the towns. */
export function spotsFor(text: string) {
  const asked = text.toLowerCase();
  const neighborhoods = NEIGHBORHOODS.filter(([name]) => asked.includes(name.toLowerCase())).map(
    ([name, town, zip, at]) => ({ name, address: `${town} ${zip}`, point: pointAt(at) }),
  );
  const street = /^\d+ [^,]+/.exec(text)?.[0];
  if (!street) return neighborhoods;
  return Object.entries(TOWNS)
    .filter(([label]) => asked.includes(label.slice(0, -4).toLowerCase()))
    .map(([label, { zip, at }]) => ({ name: street, address: `${street}, ${label} ${zip}`, point: pointAt(at) }));
}
