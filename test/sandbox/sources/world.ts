import { type Business, business, numberFrom } from "./business.js";
import { FEATURED, NEXT_YEAR } from "./featured.js";
import { TOWNS, type TownLabel } from "./towns.js";
import { TRADES, type TradeKey } from "./trades.js";
import { COMPLAINTS, FIRST_NAMES, NAME_WORDS, REVIEW_FORMS } from "./words.js";

const EVERY_TRADE = Object.keys(TRADES) as TradeKey[];
const LICENSED_IN_NORTHWEST: TradeKey[] = ["hvac", "plumbing", "electrical", "roofing"];

/** How many firms each town has in each of these trades. */
const MARKETS: [TownLabel, TradeKey[], number][] = [
  ["Austin, TX", ["hvac"], 47],
  ["Austin, TX", EVERY_TRADE.filter((trade) => trade !== "hvac"), 10],
  ["Round Rock, TX", EVERY_TRADE, 7],
  ["Fort Worth, TX", EVERY_TRADE, 8],
  ["Seattle, WA", LICENSED_IN_NORTHWEST, 4],
  ["Portland, OR", LICENSED_IN_NORTHWEST, 4],
];

/** By place in a market: two in ten are below the usual bar, and none outranks the featured firms. */
const STARS = [4.8, 4.7, 4.8, 4.6, 4.3, 4.7, 4.8, 4.5, 4.7, 4.1];

const pick = <T>(items: readonly T[], index: number) => items[index % items.length] as T;

function invent(label: TownLabel, key: TradeKey, rank: number, serial: number): Business {
  const { areaCode, at } = TOWNS[label];
  const [city = "", state = ""] = label.split(", ");
  const trade = TRADES[key];
  const word = NAME_WORDS[serial];
  if (!word) throw new Error("The world has more businesses than NAME_WORDS has words.");
  const name = `${word} ${pick(trade.names, serial)}`;
  const roll = (what: string, limit: number) => numberFrom(`${what} ${name}`, limit);
  const near = (degrees: number, what: string) => Number((degrees + (roll(what, 1200) - 600) / 10_000).toFixed(4));
  const stars = pick(STARS, rank);
  const praise = [0, 1].map((nth) => ({
    text: pick(REVIEW_FORMS, serial + nth * 2)(pick(trade.jobs, rank + nth)),
    author: `${pick(FIRST_NAMES, serial + nth * 5)} ${pick([..."BCDGHKLMPRSTW"], serial + nth)}.`,
    stars: 5,
  }));
  return business({
    name,
    trades: [key],
    city,
    state,
    point: { latitude: near(at[0], "north"), longitude: near(at[1], "east") },
    serviceAreaOnly: rank % 7 === 5,
    phone: `(${areaCode}) 555-0${300 + ((serial * 37) % 700)}`,
    website: rank % 9 === 7 ? null : undefined,
    reviews: stars < 4.5 ? [{ text: pick(COMPLAINTS, serial), author: "Sam T.", stars: 3 }, ...praise] : praise,
    google: { stars, reviews: 18 + roll("google", 220) },
    yelp: rank % 4 === 3 ? null : { stars: (stars * 10 - roll("yelp stars", 2)) / 10, reviews: 11 + roll("yelp", 60) },
    thumbtack:
      rank % 5 === 1
        ? { stars, reviews: 12 + roll("reviews", 9), hires: 14 + roll("hires", 9), years: 2 + roll("years", 5) }
        : null,
    site: {
      owner:
        rank % 3 === 0
          ? `${pick(FIRST_NAMES, serial + 3)} ${pick(["Barnes", "Ochoa", "Pham", "Keller"], serial)}`
          : undefined,
      areasServed: [city],
      licensed: rank % 2 === 0,
      insured: rank % 4 !== 3,
      pricing: rank % 4 === 1 ? trade.price : undefined,
      phoneOnContactPageOnly: rank % 6 === 4,
    },
    license: licenseOf(word, state, key, rank, serial),
  });
}

/** Most firms that need a license hold one. Every fourth has let it lapse. */
function licenseOf(word: string, state: string, trade: TradeKey, rank: number, serial: number): Business["license"] {
  if (state === "TX" && (!["hvac", "electrical"].includes(trade) || rank % 3 === 2)) return null;
  const expires = `${rank % 4 === 3 ? NEXT_YEAR - 2 : NEXT_YEAR}-0${1 + (serial % 9)}-${10 + (serial % 18)}`;
  const number =
    state === "WA" ? `${word.toUpperCase().slice(0, 6).padEnd(7, "*")}${600 + serial}KD` : String(20_000 + serial * 97);
  return { number, expires, insuredUntil: expires };
}

/** The invented businesses that the stand-ins answer from unless a test brings its own. The same on every run. */
export function defaultWorld(): Business[] {
  const places = MARKETS.flatMap(([town, trades, firms]) =>
    trades.flatMap((trade) => Array.from({ length: firms }, (_, rank) => ({ town, trade, rank }))),
  );
  return [
    ...structuredClone(FEATURED),
    ...places.map(({ town, trade, rank }, serial) => invent(town, trade, rank, serial)),
  ];
}
