import { business } from "./business.js";

/** Counted from the present, so that the world's licenses never run out. */
export const NEXT_YEAR = new Date().getFullYear() + 1;

const review = (author: string, text: string, stars = 5) => ({ author, text, stars });

/** The first page of "HVAC in Austin": the five that lead the table, and one of each kind that must not. */
const HVAC_IN_AUSTIN = [
  business({
    name: "Bluebonnet Heating & Air",
    phone: "(512) 555-0214",
    google: { stars: 4.9, reviews: 612 },
    yelp: { stars: 4.8, reviews: 143 },
    thumbtack: { stars: 4.92, reviews: 88, hires: 164, years: 11 },
    site: {
      owner: "Marisol Vega",
      areasServed: ["Austin", "Round Rock", "Pflugerville"],
      licensed: true,
      insured: true,
      pricing: "$89 service call",
    },
    reviews: [
      review("Dana R.", "We called on a Saturday. They had our tenant's AC fixed by noon and charged a fair price."),
      review("Theo M.", "They service all six of our rentals and have never missed an appointment."),
    ],
  }),
  business({
    name: "Kestrel Air Conditioning",
    phone: "(512) 555-0227",
    google: { stars: 4.9, reviews: 584 },
    yelp: { stars: 4.7, reviews: 96 },
    reviews: [review("Imani W.", "They replaced the compressor under warranty and handled all the paperwork.")],
  }),
  business({
    name: "Capitol Refrigeration & HVAC Supply",
    categories: ["Air conditioning system supplier", "Heating equipment supplier"],
    phone: "(512) 555-0231",
    google: { stars: 4.8, reviews: 203 },
    reviews: [review("Walt B.", "The counter staff always have the part in stock.")],
  }),
  // Its site shows another number than its listings do.
  business({
    name: "Treaty Oak Cooling & Heating",
    phone: "(512) 555-0242",
    google: { stars: 4.9, reviews: 455 },
    yelp: { stars: 4.7, reviews: 71 },
    site: { phone: "(512) 555-0243", areasServed: ["Austin", "Buda", "Kyle"], insured: true },
    reviews: [
      review(
        "Priya S.",
        "Two other companies wanted to sell us a new system, and these folks fixed it with a $140 relay.",
      ),
    ],
  }),
  business({
    name: "Pemberton Heating and Cooling",
    phone: "(512) 555-0256",
    google: { stars: 4.9, reviews: 497 },
    yelp: { stars: 4.6, reviews: 64 },
    reviews: [
      review("Luis A.", "The install crew was in and out in a day and left the attic cleaner than they found it."),
    ],
  }),
  business({
    name: "Chill Wheels Auto AC",
    categories: ["Auto air conditioning service", "Auto repair shop"],
    phone: "(512) 555-0263",
    google: { stars: 4.9, reviews: 377 },
    reviews: [review("Noor H.", "My truck blows cold again.")],
  }),
  business({
    name: "Waterloo Comfort HVAC",
    phone: "(512) 555-0278",
    google: { stars: 4.9, reviews: 388 },
    yelp: { stars: 4.8, reviews: 52 },
    site: { owner: "Desmond Okafor", licensed: true, insured: true, licenseNumber: "TACLB00048213E" },
    license: { number: "48213", expires: `${NEXT_YEAR}-08-14`, name: "Waterloo Comfort HVAC LLC" },
    reviews: [review("Grace L.", "They quoted the repair up front and the bill matched it to the dollar.")],
  }),
  business({
    name: "Moontower Air Conditioning",
    phone: "(512) 555-0281",
    status: "CLOSED_PERMANENTLY",
    google: { stars: 4.8, reviews: 164 },
    site: null,
  }),
  business({
    name: "Bayou Bend AC & Heating",
    city: "Houston",
    zip: "77007",
    point: { latitude: 29.7604, longitude: -95.3698 },
    foundIn: ["Austin, TX"],
    phone: "(713) 555-0290",
    google: { stars: 4.9, reviews: 941 },
  }),
  business({
    name: "Sundial Heating & Air",
    serviceAreaOnly: true,
    phone: "(512) 555-0295",
    google: { stars: 4.8, reviews: 174 },
    site: { owner: "Hollis Grant", areasServed: ["Austin", "Manor", "Del Valle"], phoneOnContactPageOnly: true },
    reviews: [review("Ben K.", "Hollis answered on a Sunday and had the furnace lit within the hour.")],
  }),
  business({
    name: "Lindqvist Furnace & Cooling",
    state: "MN",
    zip: "55912",
    point: { latitude: 43.6666, longitude: -92.9746 },
    foundIn: ["Austin, TX", "Austin, MN"],
    phone: "(507) 555-0204",
    google: { stars: 4.9, reviews: 268 },
  }),
  business({ name: "Greenbelt AC Repair", phone: null, website: null, google: { stars: 4.7, reviews: 23 } }),
  business({
    name: "Thriftway Heating & Air",
    phone: "(512) 555-0209",
    google: { stars: 3.9, reviews: 212 },
    reviews: [review("Carla J.", "They were cheap, but had to come back three times.", 2)],
  }),
];

/** Only Thumbtack offers it, without a phone; asked by name, Google has one. */
const FOUND_BY_NAME = business({
  name: "Ybarra Brothers Plumbing",
  trades: ["plumbing"],
  phone: "(512) 555-0219",
  serviceAreaOnly: true,
  google: { stars: 4.9, reviews: 146, onlyByName: true },
  thumbtack: { stars: 4.96, reviews: 231, hires: 402, years: 14 },
  site: { owner: "Rafael Ybarra", areasServed: ["Austin", "Del Valle"], licensed: true },
  reviews: [review("June P.", "Rafael found the leak behind our shower in ten minutes and fixed it the same visit.")],
});

export const FEATURED = [...HVAC_IN_AUSTIN, FOUND_BY_NAME];

/** Rows for a Vendor Database: Kestrel's phone under another name, and nearly Pemberton's name with another phone. */
export const alreadyInDatabase = [
  { name: "Dale Whitfield (AC repair)", phone: "512-555-0227", trades: ["HVAC"], areas: ["Austin"] },
  { name: "Pemberton Heating & Cooling LLC", phone: "(512) 555-0257", trades: ["HVAC"], areas: ["Austin"] },
];
