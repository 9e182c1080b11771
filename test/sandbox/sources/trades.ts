/** The trades of the invented world: the searches that find each, and how platforms, firms and customers put it. */
export const TRADES = {
  hvac: {
    search: /hvac|air condition|heating|\bac\b/i,
    google: ["HVAC contractor", "Air conditioning repair service"],
    yelp: "Heating & Air Conditioning/HVAC",
    thumbtack: "Central Air Conditioning Repair",
    names: ["Heating & Air", "Air Conditioning", "HVAC", "Heating and Cooling", "AC & Heating"],
    price: "$89 service call",
    jobs: [
      "had our AC running again before dinner",
      "replaced a failed blower motor the same day",
      "tracked down a refrigerant leak that two other companies missed",
      "put in a new heat pump in a single day",
    ],
  },
  plumbing: {
    search: /plumb|drain|water heater/i,
    google: ["Plumber"],
    yelp: "Plumbing",
    thumbtack: "Plumbing Pipe Repair",
    names: ["Plumbing", "Plumbing & Drain", "Plumbing Co."],
    price: "$79 service call",
    jobs: [
      "swapped our water heater the same afternoon",
      "found a slab leak without tearing up the floor",
      "cleared the main line in under an hour",
    ],
  },
  electrical: {
    search: /electric/i,
    google: ["Electrician"],
    yelp: "Electricians",
    thumbtack: "Electrical and Wiring Repair",
    names: ["Electric", "Electrical Services", "Electric Co."],
    price: "$95 service call",
    jobs: [
      "upgraded our panel and passed inspection the first time",
      "traced a dead circuit in twenty minutes",
      "rewired the kitchen without a mess",
    ],
  },
  roofing: {
    search: /roof/i,
    google: ["Roofing contractor"],
    yelp: "Roofing",
    thumbtack: "Roof Repair or Maintenance",
    names: ["Roofing", "Roofing & Exteriors", "Roof Repair"],
    price: "Repairs from $350",
    jobs: [
      "replaced our roof in two days and left no nails behind",
      "tarped the leak the night of the storm",
      "fixed the flashing instead of selling us a new roof",
    ],
  },
  pool: {
    search: /pool/i,
    google: ["Pool cleaning service", "Swimming pool repair service", "Swimming pool contractor"],
    yelp: "Pool & Hot Tub Service",
    thumbtack: "Swimming Pool Cleaning",
    names: ["Pools", "Pool Service", "Pool & Spa Care"],
    price: "Weekly service from $160 per month",
    jobs: [
      "turned a green pool clear in three days",
      "replaced our pump for less than the quote",
      "resurfaced the pool ahead of schedule",
    ],
  },
  lawn: {
    search: /lawn|landscap/i,
    google: ["Lawn care service", "Landscaper"],
    yelp: "Lawn Services",
    thumbtack: "Full Service Lawn Care",
    names: ["Lawn Care", "Lawn & Landscape", "Lawn Service"],
    price: "Mowing from $45 per visit",
    jobs: [
      "brought a neglected yard back in one visit",
      "kept three rentals mowed all summer without a reminder",
      "laid new sod and hauled everything away",
    ],
  },
  handyman: {
    search: /handy/i,
    google: ["Handyman/Handywoman/Handyperson"],
    yelp: "Handyman",
    thumbtack: "Handyman",
    names: ["Handyman Services", "Handyman", "Handyman & Home Repair"],
    price: "$75 per hour",
    jobs: [
      "finished our whole move-out list in a day",
      "rehung two doors and patched the drywall",
      "repaired the gate and the porch steps in one trip",
    ],
  },
  pest: {
    search: /pest|extermin/i,
    google: ["Pest control service"],
    yelp: "Pest Control",
    thumbtack: "Pest Control Services",
    names: ["Pest Control", "Termite & Pest", "Pest Solutions"],
    price: "Quarterly service from $119",
    jobs: [
      "got rid of the ants after one treatment",
      "sealed the attic and ended our rat problem",
      "caught the termites early and explained every option",
    ],
  },
};

export type TradeKey = keyof typeof TRADES;

export const tradeOf = (key: string) => (Object.hasOwn(TRADES, key) ? TRADES[key as TradeKey] : undefined);
