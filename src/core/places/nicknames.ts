import { townKey } from "./town-key.js";

/** A town as somebody names it, before it is looked up. */
export interface TownName {
  city: string;
  state?: string;
}

/** What locals call a city or a metro area, and the towns that they mean, the main one first. */
const NICKNAMES: Record<string, string> = {
  "abq, burque": "Albuquerque NM",
  "atl, hotlanta": "Atlanta GA",
  atx: "Austin TX",
  "bay area, sf bay": "San Francisco CA, Oakland CA, San Jose CA",
  bham: "Birmingham AL",
  "bk, bklyn, bkln": "Brooklyn NY",
  bmore: "Baltimore MD",
  bx: "Bronx NY",
  cbus: "Columbus OH",
  "chicagoland, chi, chitown": "Chicago IL",
  "cincy, cinci": "Cincinnati OH",
  cle: "Cleveland OH",
  clt: "Charlotte NC",
  "cos, co springs, colo springs": "Colorado Springs CO",
  corpus: "Corpus Christi TX",
  "dc, dmv": "Washington DC",
  "dfw, metroplex": "Dallas TX, Fort Worth TX",
  "dtx, big d": "Dallas TX",
  "east bay": "Oakland CA",
  "ftw, cowtown": "Fort Worth TX",
  "hampton roads": "Norfolk VA, Virginia Beach VA",
  "htx, hou, htown": "Houston TX",
  indy: "Indianapolis IN",
  "inland empire": "Riverside CA, San Bernardino CA",
  jax: "Jacksonville FL",
  "kc, kcmo": "Kansas City MO",
  la: "Los Angeles CA",
  "lauderdale, ft laud, ftl": "Fort Lauderdale FL",
  mke: "Milwaukee WI",
  mpls: "Minneapolis MN",
  nola: "New Orleans LA",
  nyc: "New York NY",
  okc: "Oklahoma City OK",
  pdx: "Portland OR",
  pgh: "Pittsburgh PA",
  philly: "Philadelphia PA",
  phx: "Phoenix AZ",
  rva: "Richmond VA",
  "sac, sacto": "Sacramento CA",
  "satx, san antone": "San Antonio TX",
  "sf, san fran": "San Francisco CA",
  "silicon valley": "San Jose CA",
  "slc, salt lake": "Salt Lake City UT",
  "st pete": "Saint Petersburg FL",
  stl: "Saint Louis MO",
  "tampa bay": "Tampa FL, Saint Petersburg FL",
  "triangle, research triangle, rdu": "Raleigh NC, Durham NC",
  "twin cities, msp": "Minneapolis MN, Saint Paul MN",
  "va beach": "Virginia Beach VA",
  vegas: "Las Vegas NV",
};

const TOWNS_BY_NICKNAME = new Map(
  Object.entries(NICKNAMES).flatMap(([nicknames, towns]) => {
    const names = towns.split(", ").map((town) => ({ city: town.slice(0, -3), state: town.slice(-2) }));
    return nicknames.split(", ").map((nickname): [string, TownName[]] => [townKey(nickname), names]);
  }),
);

export function townsNicknamed(nickname: string): TownName[] {
  return TOWNS_BY_NICKNAME.get(townKey(nickname)) ?? [];
}
