const ZIPS_BY_BOROUGH: [string, RegExp][] = [
  ["Manhattan", /^10[0-2]/],
  ["Staten Island", /^103/],
  ["Bronx", /^104/],
  ["Brooklyn", /^112/],
  ["Queens", /^11(?:[1346]|00[45])/],
];

/** The Postal Service names Queens by its neighborhoods and Manhattan as New York, so only the ZIP tells the borough. */
export function boroughOf(zip: string): string | undefined {
  return ZIPS_BY_BOROUGH.find(([, zips]) => zips.test(zip))?.[0];
}
