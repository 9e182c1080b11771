import type { OptionSet } from "./option-sets.js";

/** Model-written briefs against the options of western operators. `rowsOf` explains the notation. */
export const WESTERN: { set: OptionSet; briefs: string }[] = [
  {
    set: {
      name: "Central Texas",
      trades: {
        hvac: "HVAC",
        plumbing: "Plumbing",
        electrical: "Electrical",
        roofing: "Roofing",
        landscaping: "Landscaping",
        pool: "Pool",
        handyman: "Handyman",
        pest: "Pest Control",
        cleaning: "Cleaning",
        painting: "Painting",
        appliance: "Appliance Repair",
        locksmith: "Locksmith",
      },
      areas: {
        austin: "Austin",
        round: "Round Rock",
        fort: "Fort Worth",
        sanantonio: "San Antonio",
        dallas: "Dallas",
        georgetown: "Georgetown",
        maple: "Maple House",
      },
    },
    briefs: `
half a dozen painters, San Antonio => 6 painting sanantonio
3 welders in Austin => austin ?"welders"
roofers in Austin, no fewer than 20 reviews and nothing under 4 stars => roofing austin stars=4 reviews=20
electricians in Austin w/ 20 reviews or more on yelp => electrical austin reviews=20 on=yelp
get 6 pest control companies into the vendor database for Dallas => 6 pest dallas
4 cleaners in Austin available Mon-Fri 9 to 5 => 4 cleaning austin
electricians in El Paso => electrical ?"El Paso"
heater's out in San Antonio => hvac sanantonio
landscapers round rock 78681 4 stars => landscaping round stars=4
need to replace our pool company in Austin => pool austin
“licensed” pest control near Dallas => pest dallas licensed
get me 4 A/C companies in Fort Worth please => 4 hvac fort
handymen in Austin except for Ace Handyman Services => handyman austin -"Ace Handyman Services"
the AC at 2204 Rio Grande in Austin is leaking, need 2 techs => 2 hvac austin
painters and cleaners for Georgetown, 6 between them => 6 painting cleaning georgetown
roofers in Irving => roofing dallas
two plumbers &amp; three handymen for Dallas => 5 plumbing:2 handyman:3 dallas
ugh the A/C in #204 quit again — find 4 people in Round Rock who can fix it => 4 hvac round
I'm looking at adding four landscapers in San Antonio => 4 landscaping sanantonio
Need: locksmith. Where: Austin. Count: 2. => 2 locksmith austin
cleaners in Georgetown or Round Rock, any 5 => 5 cleaning georgetown round
handymen in Killeen => handyman ?"Killeen"
plumbers in Austin, anything over 4 is fine => plumbing austin stars=4
`,
  },
  {
    set: {
      name: "California",
      trades: {
        heating: "❄️ Heating & Cooling",
        plumbing: "🔧 Plumbing & Drains",
        electrician: "⚡ Electrician",
        roofer: "Roofer",
        lawn: "Lawn Care",
        tree: "Tree Service",
        poolmaintenance: "Pool Maintenance",
        poolconstruction: "Pool Construction",
        general: "General Contractor",
        exterminator: "Exterminator",
        garage: "Garage Doors",
        flooring: "Flooring",
        junk: "Junk Removal",
      },
      areas: {
        losangelesca: "Los Angeles, CA",
        sanjose: "San José",
        sanfrancisco: "San Francisco",
        sandiego: "San Diego",
        sacramento: "Sacramento",
        oakland: "Oakland",
        lacanadaflintridge: "La Cañada Flintridge",
      },
    },
    briefs: `
find some pool builders near Sacramento => poolconstruction sacramento
roofers in San => roofer ?"San"
Électricien à San José => electrician sanjose
twenty-five roofers in Los Angeles => 25 roofer losangelesca
pool contractors in San Diego => sandiego ?"pool contractors"
old couch needs hauling in SF => junk sanfrancisco
plumbers in Oakland — don’t care about reviews => plumbing oakland reviews=0
carpet guys in Oakland, not Empire Today => flooring oakland -"Empire Today"
locksmiths in San Diego => sandiego ?"locksmiths"
roofers in San Josè => roofer sanjose
four-star gardeners in San Diego, five of them => 5 lawn sandiego stars=4
pool remodel in Los Angeles => losangelesca ?"pool remodel"
two yard guys in San Jose and two in Oakland => 4 lawn sanjose oakland
`,
  },
  {
    set: {
      name: "Arizona",
      trades: {
        hvac: "HVAC / Air Conditioning",
        plumbing: "Plumbing Repair",
        electrical: "Electrical Services",
        roofing: "Roofing Contractor",
        landscape: "Landscape Maintenance",
        swimming: "Swimming Pool",
        handy: "Handy Man",
        bugrodentcontrol: "Bug & Rodent Control",
        turnover: "Turnover Cleaning",
        appliances: "Appliances",
        garage: "Garage Door Repair",
        irrigation: "Irrigation / Sprinklers",
        make: "Make Ready",
        solar: "Solar",
      },
      areas: {
        phoenix: "Phoenix",
        mesa: "Mesa",
        tempe: "Tempe",
        scottsdale: "Scottsdale",
        surprise: "Surprise",
        tucson: "Tucson",
        lasvegasnv: "Las Vegas, NV",
        espanola: "Española",
      },
    },
    briefs: `
scorpion spraying Scottsdale => bugrodentcontrol scottsdale
surprise me with 2 plumbers in Tucson => 2 plumbing tucson
drip system repair in Tucson => irrigation tucson
electricians Phoenix 4.7+/50+ => electrical phoenix stars=4.7 reviews=50
I want ten, handymen, in Mesa => 10 handy mesa
plumbers in Phoenix rated at least 4 out of 5 by 25 or more people => plumbing phoenix stars=4 reviews=25
exterminators in 85251 and 85701 => bugrodentcontrol scottsdale tucson
handyman to hang 4 ceiling fans in Surprise => handy surprise
plumbers in Temple => plumbing ?"Temple"
turnover cleaners + handymen in Phoenix, 8 altogether => 8 turnover handy phoenix
plumbers in Scottsbluff => plumbing ?"Scottsbluff"
2 roof coating companies in Phoenix => 2 roofing phoenix
2 plumbers in Scottsdale, licensed and insured, 4.8+ => 2 plumbing scottsdale stars=4.8 licensed insured
handymen in Phoenix, AZ 85004, 2 for now => 2 handy phoenix
can I get five exterminators for Española? => 5 bugrodentcontrol espanola
pest control in Glendale AZ, 4.7 and up => bugrodentcontrol phoenix stars=4.7
`,
  },
  {
    set: {
      name: "the Pacific Northwest",
      trades: {
        hvac: "HVAC/R",
        plumbing: "Plumbing/Sewer",
        electrical: "Electrical Work",
        roofing: "Roofing & Gutters",
        groundskeeping: "Groundskeeping",
        general: "General Maintenance",
        janitorial: "Janitorial",
        painter: "Painter",
        carpentry: "Carpentry",
        chimney: "Chimney Sweep",
        windows: "Windows & Glass",
        concrete: "Concrete",
        water: "Water Damage Restoration",
      },
      areas: {
        seattle: "Seattle",
        tacoma: "Tacoma",
        portland: "Portland OR",
        vancouver: "Vancouver WA",
        bend: "Bend",
        boise: "Boise",
        coeur: "Coeur d'Alene",
        salt: "Salt Lake City",
      },
    },
    briefs: `
landscapers in Boise ID => groundskeeping boise
plumbers in Portland, Maine => plumbing ?"Portland, Maine"
plumbers in South Bend => plumbing ?"South Bend"
painters in Vancouver, BC => painter ?"Vancouver, BC"
4 plumbers => 4 plumbing
janitors for 500 Pine St, Seattle 98101 => janitorial seattle
painters in Takoma Park => painter ?"Takoma Park"
patio concrete, Vancouver Washington => concrete vancouver
2 gutter cleaning companies in Portland => 2 roofing portland
2 plumbers near Boise, Idaho => 2 plumbing boise
gardeners in Vancouver, WA 98660 => groundskeeping vancouver
2 roof moss removal companies in Seattle => 2 roofing seattle
janitorial in Salt Lake City, five-star only => janitorial salt stars=5
`,
  },
  {
    set: {
      name: "the Front Range",
      trades: {
        hvac: "HVAC Repair & Install",
        plumbers: "Plumbers / Rooter",
        electrical: "Electrical Contractors",
        roof: "Roof & Hail Repair",
        yard: "Yard & Garden",
        snow: "Snow Removal",
        radon: "Radon Mitigation",
        handyman: "Handyman Services",
        rental: "Rental Cleaning",
        painters: "Painters",
        hottubs: "Hot Tubs",
        appliance: "Appliance Service",
        garage: "Garage",
      },
      areas: {
        denver: "Denver Metro",
        boulder: "Boulder",
        ftcollins: "Ft Collins",
        colorado: "Colorado Springs",
        lakewood: "Lakewood",
        cheyenne: "Cheyenne, WY",
        aspen: "Aspen Grove Apartments",
      },
    },
    briefs: `
radon guys in Denver => radon denver
hot tub maintenance for Aspen Grove => hottubs aspen
looking for 2 licensed, bonded, and insured electricians in Lakewood => 2 electrical lakewood licensed insured
new snow removal vendor for the HOA in Ft. Collins by 11/1 => snow ftcollins
handyman in Denver, Yelp rating doesn’t matter => handyman denver stars=0
nine painters, Denver, insured => 9 painters denver insured
roof inspection for Aspen Grove Apartments => roof aspen
plumbers in Pueblo => plumbers ?"Pueblo"
snow removal for Boulder + Ft Collins => snow boulder ftcollins
`,
  },
  {
    set: {
      name: "the Gulf Coast",
      trades: {
        acrepair: "AC Repair",
        plumbing: "Plumbing",
        electrical: "Electrical",
        roof: "Roof",
        lawn: "Lawn",
        pools: "Pools",
        handyman: "Handyman",
        pest: "Pest Control",
        maids: "Maids",
        fence: "Fence & Deck",
        foundation: "Foundation",
        sheetrock: "Sheetrock",
        tree: "Tree Trimming",
      },
      areas: {
        houston: "Houston",
        katy: "Katy",
        sugar: "Sugar Land",
        thewoodlands: "The Woodlands",
        spring: "Spring",
        galveston: "Galveston",
        corpus: "Corpus Christi",
        college: "College Station",
      },
    },
    briefs: `
lawn crews in Houston for spring => lawn houston
plumbers inside the loop in Houston => plumbing houston
more plumbers in Houston => plumbing houston
electricians in Big Spring => electrical ?"Big Spring"
handyman for Houston; Thumbtack ≥ 4.9; ≥ 50 reviews => handyman houston stars=4.9 reviews=50 on=thumbtack
electricians in Sugar Grove => electrical ?"Sugar Grove"
gate repair in the woodlands => fence thewoodlands
need fence quotes x4 in Spring TX => 4 fence spring
roofers in Galveston, windstorm certified, 4.8 stars => roof galveston stars=4.8
tree guys, Houston, skip Davey Tree => tree houston -"Davey Tree"
`,
  },
];
