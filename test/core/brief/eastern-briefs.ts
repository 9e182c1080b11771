import type { OptionSet } from "./option-sets.js";

/** Model-written briefs against the options of eastern operators. `rowsOf` explains the notation. */
export const EASTERN: { set: OptionSet; briefs: string }[] = [
  {
    set: {
      name: "the upper Midwest",
      trades: {
        heating: "Heating",
        airconditioning: "Air Conditioning",
        plumber: "Plumber",
        electric: "Electric",
        snow: "Snow Removal",
        gutters: "Gutters",
        carpet: "Carpet Cleaning",
        house: "House Cleaning",
        window: "Window Cleaning",
        masonry: "Masonry",
        drywall: "Drywall",
        fencing: "Fencing",
        lawn: "Lawn & Garden",
      },
      areas: {
        chicago: "Chicago",
        stlouis: "St. Louis",
        saint: "Saint Paul",
        minneapolis: "Minneapolis",
        kansascitymo: "Kansas City, MO",
        kansascityks: "Kansas City, KS",
        springfield: "Springfield",
        north: "North Side",
      },
    },
    briefs: `
a couple of snow plows for Chicago => 2 snow chicago
gutter cleanout in Chicago => gutters chicago
2 electricians in Kansas City => 2 electric ?"Kansas City"
maids in Minneapolis and St Paul => house minneapolis saint
heating and air conditioning in Minneapolis => airconditioning heating minneapolis
4.5★ plumbers in Chicago => plumber chicago
plumbers in Chicago, Google rating above 4.2, 40 or more reviews => plumber chicago stars=4.2 reviews=40 on=google
salting and plowing for Saint Paul => snow saint
lawn guys in Overland Park => lawn kansascityks
no heat in Minneapolis, need someone now => heating minneapolis
plumbers in Chicago, but skip the North Side => plumber chicago
maid for Kansas City, Missouri => house kansascitymo
`,
  },
  {
    set: {
      name: "the Southeast",
      trades: {
        acheat: "A/C & Heat",
        plumbers: "Plumbers",
        electricians: "Electricians",
        roof: "Roof Repair",
        yard: "Yard Work",
        pools: "Pools & Spas",
        termite: "Termite / Pest",
        pressure: "Pressure Washing",
        mold: "Mold Remediation",
        septic: "Septic",
        maid: "Maid Service",
        handyperson: "Handyperson",
        movers: "Movers",
      },
      areas: {
        ftlauderdale: "Ft. Lauderdale",
        miami: "Miami",
        tampa: "Tampa Bay",
        orlando: "Orlando",
        stpetersburg: "St. Petersburg",
        atlanta: "Atlanta Metro",
        winston: "Winston-Salem",
        charlotte: "Charlotte",
      },
    },
    briefs: `
mold removal in Orlando, must be licensed => mold orlando licensed
plumbers in Charlottesville => plumbers ?"Charlottesville"
plumbers in Miami, OH => plumbers ?"Miami, OH"
plumbers in Miami with 4.6/5 on yelp => plumbers miami stars=4.6 on=yelp
2 roofers in Tampa other than ABC Roofing => 2 roof tampa -"ABC Roofing"
air conditioning people in Ft Laud => acheat ftlauderdale
hurricane shutters in Miami => miami ?"hurricane shutters"
4 roofers in Ft Lauderdale, FL => 4 roof ftlauderdale
need 2 yard guys, one in Miami and one in Orlando => 2 yard miami orlando
seawall repair in Miami => miami ?"seawall repair"
painters in Miami => miami ?"painters"
handymen in Atlanta ITP => handyperson atlanta
termite tenting in Tampa => termite tampa
`,
  },
  {
    set: {
      name: "Ohio",
      trades: {
        furnace: "Furnace & AC",
        plumbing: "Plumbing",
        drain: "Drain Cleaning",
        electrical: "Electrical",
        roof: "Roof/Siding",
        lawn: "Lawn/Snow",
        painting: "Painting & Drywall",
        carpet: "Carpet",
        cleaners: "Cleaners",
        pest: "Pest/Wildlife",
        foundation: "Foundation Repair",
        paving: "Paving",
        doors: "Doors & Windows",
        other: "Other",
      },
      areas: {
        columbus: "Columbus",
        clevelandeast: "Cleveland - East",
        clevelandwest: "Cleveland - West",
        cincinnati: "Cincinnati",
        dayton: "Dayton",
        annarbor: "Ann Arbor",
        pittsburgh: "Pittsburgh (PA)",
        oakstreetduplex: "Oak Street Duplex",
      },
    },
    briefs: `
vinyl siding guys in Cincinatti => roof cincinnati
parking lot striping in Columbus => paving columbus
2 drywall finishers in Pittsburg => 2 painting ?"Pittsburg"
plumbers in Daytona => plumbing ?"Daytona"
carpet layers in Dublin, OH => carpet columbus
asphalt repair, Dayton, budget 5k => paving dayton
plumbing supply store in Dayton => dayton ?"plumbing supply"
west side of Cleveland, 4 electricians => 4 electrical clevelandwest
housekeepers in Pittsburgh PA, 5 => 5 cleaners pittsburgh
2 drain guys for Dayton => 2 drain dayton
3 window guys and 1 roofer in Columbus => 4 doors:3 roof:1 columbus
seven exterminators in Columbus, 15 reviews minimum => 7 pest columbus reviews=15
`,
  },
  {
    set: {
      name: "New England",
      trades: {
        mechanical: "Mechanical (HVAC)",
        plumbing: "Plumbing & Heating",
        electric: "Electric",
        roofs: "Roofs",
        grounds: "Grounds",
        snow: "Snow Plowing",
        exterminating: "Exterminating",
        lead: "Lead Abatement",
        cleaningresidential: "Cleaning - Residential",
        cleaningcommercial: "Cleaning - Commercial",
        locksmithing: "Locksmithing",
        trash: "Trash / Junk",
        flooring: "Flooring & Tile",
      },
      areas: {
        greater: "Greater Boston",
        worcester: "Worcester",
        providence: "Providence RI",
        cape: "Cape Cod",
        north: "North Shore",
        manchester: "Manchester, NH",
        hartford: "Hartford",
        newhaven: "New Haven",
      },
    },
    briefs: `
AC install in Worchester => mechanical worcester
deleading contractors in Providence => lead providence
lead paint removal in Hartford CT => lead hartford
cleaners in New Haven => newhaven ?"cleaners"
fall cleanup / leaf raking in Worcester => grounds worcester
Need 3 leads for roofing in Boston => roofs greater
find a locksmith open till 11 in Boston => locksmithing greater
~5 roofers in Worcester~ => 5 roofs worcester
plumbers in Quincy, MA => plumbing greater
plumbers in Portland => plumbing ?"Portland"
HVAC in New Haven, 8 candidates => 8 mechanical newhaven
burst pipe in Worcester!!! 3 plumbers => plumbing worcester
junk removal in Providence, insurance required, license not needed => trash providence insured
`,
  },
  {
    set: {
      name: "Kentucky",
      trades: {
        heating: "Heating/Cooling Repair",
        plumbing: "Plumbing Contractor",
        electrical: "Electrical Repair",
        roofers: "Roofers",
        mowing: "Mowing & Landscaping",
        pest: "Pest Services",
        housecleaning: "Housecleaning",
        painting: "Painting/Staining",
        maintenance: "Maintenance Tech",
        garage: "Garage Door Service",
        gutters: "Gutters & Downspouts",
        trash: "Trash-Out",
        welding: "Welding",
      },
      areas: {
        louisville: "Louisville",
        lexington: "Lexington",
        bowling: "Bowling Green",
        knoxville: "Knoxville",
        chattanooga: "Chattanooga",
        baton: "Baton Rouge",
        jackson: "Jackson, MS",
        riverbend: "Riverbend Townhomes",
      },
    },
    briefs: `
roofers in Jacksonville => roofers ?"Jacksonville"
I need plumbers and electricians, 4 of each, in Lexington => 8 plumbing:4 electrical:4 lexington
4 roofers in Knoxville, Google 4.6+, Yelp doesn't matter => 4 roofers knoxville stars=4.6 on=google
termite inspectors Louisville => pest louisville
locksmiths in Jackson MS => jackson ?"locksmiths"
wedding planners in Louisville => louisville ?"wedding planners"
plumbers in Chattanooga, 2 should do it => 2 plumbing chattanooga
exterminators in Bowling Green, Ohio => pest ?"Bowling Green, Ohio"
pest guys in Baton Rouge, Google only => pest baton on=google
deck stainers in Lexington => lexington ?"deck stainers"
electricians in Jackson Hole => electrical ?"Jackson Hole"
handymen in Knoxville, four tops => 4 maintenance knoxville
`,
  },
  {
    set: {
      name: "the Northeast",
      trades: {
        boiler: "Boiler / HVAC",
        plumbing: "plumbing",
        electrical: "electrical",
        roofing: "roofing",
        snow: "Snow & Ice",
        pest: "Pest",
        locks: "Locks & Keys",
        elevator: "Elevator",
        fire: "Fire Safety",
        trash: "Trash Hauling",
        tile: "Tile",
        interior: "Interior Painting",
        exterior: "Exterior Painting",
      },
      areas: {
        brooklyn: "Brooklyn",
        queens: "Queens",
        thebronx: "The Bronx",
        jersey: "Jersey City",
        boston: "Boston",
        philadelphia: "Philadelphia",
        washington: "Washington, DC",
        reading: "Reading",
      },
    },
    briefs: `
elevator mechanics in DC => elevator washington
junk removal in Hoboken => trash jersey
plumbers near 02139 => plumbing boston
rekey 6 doors in Queens => locks queens
add another 2 roofers to the database for Philadelphia => 2 roofing philadelphia
2x roofers, 2x plumbers, Boston => 4 roofing:2 plumbing:2 boston
rat problem in the bronx need 5 exterminators => 5 pest thebronx
roofers in Camden, NJ => roofing philadelphia
plumbers in Brooklyn Park => plumbing ?"Brooklyn Park"
2 heating guys in Boston => 2 boiler boston
ice and snow in Boston, 2 vendors => 2 snow boston
`,
  },
  {
    set: {
      name: "Virginia",
      trades: {
        heat: "Heat Pump / AC",
        plumbing: "💧 Plumbing",
        electrical: "💡 Electrical",
        roofing: "🏠 Roofing",
        lawn: "🌳 Lawn & Tree",
        pest: "🐜 Pest",
        cleaning: "🧹 Cleaning",
        paint: "🎨 Paint",
        locksmith: "🔑 Locksmith",
        handyman: "🛠️ Handyman",
        deck: "Deck & Fence",
        waterproofing: "Waterproofing / Basement",
      },
      areas: {
        richmond: "Richmond",
        norfolk: "Norfolk",
        virginia: "Virginia Beach",
        arlington: "Arlington",
        baltimore: "Baltimore",
        raleigh: "Raleigh-Durham",
        wilmingtonde: "Wilmington, DE",
        wilmingtonnc: "Wilmington, NC",
      },
    },
    briefs: `
two tree guys and a lawn guy in VA Beach => lawn virginia
plumbers in Wilmington Delaware => plumbing wilmingtonde
deck staining in Richmond => deck richmond
after-hours plumber Baltimore => plumbing baltimore
need a locksmith and 2 cleaners in Baltimore => locksmith:1 cleaning:2 baltimore
deck repair in Norfolk, 12x20 deck => deck norfolk
plumbers in Raleigh or Durham => plumbing raleigh
pool cleaners in Richmond => richmond ?"pool cleaners"
a couple of fence guys in Va. Beach => 2 deck virginia
plumbers in Norfork => plumbing ?"Norfork"
five maids in Arlington => 5 cleaning arlington
handyman, Richmond, 1 only => 1 handyman richmond
`,
  },
];
