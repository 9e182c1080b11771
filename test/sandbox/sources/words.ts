/** One for each generated business, so that no two names are alike. */
export const NAME_WORDS = `Abernathy Juniper Castellano Ironwood Delacroix Mockingbird Fairbanks Limestone Galloway
  Roadrunner Hargrove Sycamore Iverson Tumbleweed Jablonski Windmill Kowalczyk Armadillo Lockhart Brightwater Montoya
  Copperhead Nakamura Driftwood Oyelaran Evergreen Prescott Firefly Quintero Goldfinch Rasmussen Honeycomb Sandoval
  Indigo Thibodeaux Jackrabbit Underhill Keystone Valdez Lantern Whitaker Mesquite Yarbrough Nighthawk Zamora Osprey
  Ashcroft Palomino Bergstrom Quarry Calloway Redbud Donnelly Sagebrush Escobar Timberline Fitzgerald Upland Gutierrez
  Vantage Holloway Wildflower Ingram Yellowjacket Jorgensen Zephyr Kimbrough Anvil Lombardi Buckeye McAllister Caliche
  Novak Dogwood Ortega Eastgate Pickering Flintlock Quigley Granite Rutherford Hackberry Sorensen Ibis Trevino Jasper
  Urbanek Kingfisher Villarreal Larkspur Wexler Magnolia Yoshida Northwind Zielinski Obsidian Alvarado Pinecone
  Blackwood Quicksilver Chaudhry Rosemary Dubois Sandpiper Ellsworth Thistle Fontaine Umber Grimaldi Verbena Henriksen
  Whippoorwill Ishikawa Yucca Jimenez Zinnia Kaminski Acorn Langford Bramble Mbeki Cottonwood Nightingale Dragonfly
  Oglesby Elmhurst Petrakis Foxglove Ramaswamy Gearhart Schaefer Hummingbird Tanaka Ironclad Vandiver Jubilee Winslow
  Kiln Archuleta Lodestar Beaumont Marigold Crenshaw Nutmeg Dalrymple Orchard Eriksen Persimmon Figueroa Quail
  Goldberg Riverstone Huxley Saltgrass Iglesias Tortoise Jefferies Vesper Kilpatrick Wrenfield Lefebvre Agave
  Marchetti Bobcat Nguyen Cinnabar Oberholt Dovetail Pellegrino Egret Rosenthal Fieldstone Stavros Gristmill Tremblay
  Hawthorn Vasquez Inkwell Wojcik Javelina Applegate Kingsnake Brannigan Loblolly Cervantes Meadowlark Dietrich
  Nautilus Espinoza Oleander Faulkner Pronghorn Gallagher Ravenna Hutchins Starling Iturbe Tamarack Kessler Violet
  Lundgren Woodpecker Maldonado Alder Nesbitt Bristlecone Olivares Chaparral Pruitt Daybreak Reinhardt Emberly
  Salazar Fernleaf Tolliver Glacier Voorhees Huckleberry Wainwright Isthmus Acosta Jetty Bouchard Katydid Cavanaugh
  Lupine Drummond Madrone Etheridge Nuthatch Farrow Otter Giordano Puffin Halvorsen Rainier Ivanov Salmonberry Kapoor
  Trillium Leclair Sitka Moriarty Wolverine Nordquist Cormorant Paxton Basalt Radcliffe Chinook Sutherland Hemlock
  Thackeray Steelhead Ulrich Tidewater Vickers Marmot Weatherby Snowberry Yamamoto Driftless Zimmerman Cascara Bellamy
  Spruce Corrigan Lighthouse Devereux Pelican`.split(/\s+/);

export const FIRST_NAMES =
  "Alma Boyd Celia Darnell Elena Felix Gwen Hector Iris Jonah Keiko Lamar Mona Nils Opal Reza Tessa".split(" ");

/** Each wraps one of a trade's jobs. */
export const REVIEW_FORMS = [
  (job: string) => `They ${job}. Fair price and no upselling.`,
  (job: string) => `I called in the morning and they ${job}. We will use them for our other rental too.`,
  (job: string) => `The crew ${job}, and the invoice matched the estimate.`,
  (job: string) => `They worked around our tenant's schedule and ${job}. Easy to reach, too.`,
  (job: string) =>
    `Honest people who ${job}. I have already passed their number to two neighbors, and both of them had the same good experience that we did.`,
];

export const COMPLAINTS = [
  "The work was fine, but they arrived two hours late.",
  "It took three calls to get an estimate.",
  "The final bill was higher than the quote.",
];
