import type { OptionSet } from "./option-sets.js";

/** Model-written briefs from operators in other regions. `rowsOf` explains the notation. */
export const REGIONS: { set: OptionSet; briefs: string }[] = [
  {
    set: {
      name: "Oregon",
      trades: {
        heat: "Heating/Air",
        plumb: "Plumber",
        elec: "Electric",
        roof: "Roofing & Gutters",
        yard: "Yard Maintenance",
        clean: "Turnover Cleaning",
        carpet: "Carpet Cleaning",
        junk: "Junk Hauling",
        mold: "Mold / Water Damage",
        gc: "General Contractor",
        moss: "Moss Removal",
        handy: "Handyman Services",
      },
      areas: {
        pdx: "Portland Metro",
        salem: "Salem/Keizer",
        eug: "Eugene",
        spr: "Springfield",
        van: "Vancouver, WA",
        bend: "Bend",
      },
    },
    briefs: `
furnace guy pdx stat => heat pdx
ugh. basement flooded again at the Salem fourplex, who does water damage? => mold salem
need 2 gutter ppl in eugene before the rain starts => 2 roof eug
Can you dig up four electricians that cover Beaverton => 4 elec pdx
moss removal, Springfield, 2 pls => 2 moss spr
GC for a kitchen gut in Bend, licensed + bonded => gc bend licensed
carpet cleaner + regular cleaner for a move-out in Keizer => carpet clean salem
plumbers portland or => plumb pdx
plumbers in Portland ME => plumb ?"Portland ME"
looking for 3 haulers in vancouver wa w/ good reviews => junk van
anybody know a decent yard guy out in Gresham? => yard pdx
5 more like the last ones, roofers in Salem => 5 roof salem
Springfield OR plumber 4.7 stars min 30 reviews => plumb spr stars=4.7 reviews=30
tenant at 4410 SE Hawthorne Blvd has no heat => heat ?"4410 SE Hawthorne Blvd"
heat pump installers 97401 => heat eug
two handymen, one in Eugene and one in Bend => 2 handy eug bend
radon mitigation in Portland => pdx ?"radon mitigation"
need a backup plumber in Salem since Dave is on vacation => plumb salem
elec contractor NE Portland, 2 => 2 elec pdx
roofers eugene springfield => roof eug spr
Get me 10 cleaners for Portland, Yelp only, at least 4 stars => 10 clean pdx stars=4 on=yelp
sewer is backing up in Bend!!! need someone NOW => plumb bend
`,
  },
  {
    set: {
      name: "Florida",
      trades: {
        ac: "A/C",
        plumb: "Plumbing",
        elec: "Electrical",
        service: "Pool Service",
        build: "Pool Construction",
        lawn: "Lawn",
        land: "Landscaping",
        pest: "Pest",
        wash: "Pressure Washing",
        screen: "Screen Enclosures",
        roof: "Roof Repair",
        shutter: "Hurricane Shutters",
      },
      areas: {
        tampa: "Tampa",
        pete: "St. Petersburg",
        clear: "Clearwater",
        orl: "Orlando / Kissimmee",
        sara: "Sarasota County",
      },
    },
    briefs: `
pool guy st pete => service pete
pool builder in Tampa with 50+ reviews => build tampa reviews=50
pool company in Tampa => tampa ?"pool company"
2 lawn guys and a landscaper, Clearwater => lawn:2 land:1 clear
a/c out at the Kissimmee airbnb, guests arriving friday => ac orl
power washers in saint petersburg fl => wash pete
termite inspection Sarasota => pest sara
need hurricane shutter installers in Tampa x 5 => 5 shutter tampa
screen enclosure repair - Orlando - 2 vendors => 2 screen orl
roofers in Brandon, no storm chasers => roof tampa
3 plumbers Tampa 3 plumbers Clearwater => 6 plumb tampa clear
iguana removal in Tampa => tampa ?"iguana removal"
AC companies in Miami => ac ?"Miami"
electricians in Tampa w/ 4.5+ and 25+ reviews, lic & insured => elec tampa reviews=25 licensed insured
find pest control near 33701 other than Orkin or Terminix => pest pete -"Orkin" -"Terminix"
Good morning! Could we get six AC contractors for Orlando? Ideally Spanish speaking. => 6 ac orl
lawn service for 12 homes in Tampa => lawn tampa
plumber in Clearwter => plumb clear
pool is green in Sarasota, need weekly service => service sara
roofer tampa not GAF certified necessarily => roof tampa
seawall contractor St Pete => pete ?"seawall contractor"
need somebody to pressure wash the driveway in Dunedin => wash clear
pressure washing in Largo => wash ?"Largo"
`,
  },
  {
    set: {
      name: "New York",
      trades: {
        plumb: "Plumbers",
        elec: "Electricians",
        boiler: "Boiler & Heating",
        pest: "Exterminators",
        lock: "Locksmiths",
        paint: "Paint/Plaster",
        floor: "Flooring",
        lift: "Elevator Maintenance",
        snow: "Snow Removal",
        super: "Handyman",
      },
      areas: { bk: "Brooklyn", qn: "Queens", bx: "The Bronx", mn: "Manhattan", jc: "Jersey City" },
    },
    briefs: `
5 plumbers in Queens => 5 plumb qn
boiler mechanic bronx => boiler bx
bed bugs in 3R, need exterminator in Astoria today => pest qn
locksmith 11215 => lock bk
painters in BK, 4 of them => 4 paint bk
elevator mechanics in manhattan, union, insured => lift mn insured
plumbers in NYC => plumb ?"NYC"
floor guy for 245 W 104th St, Manhattan => floor mn
need 2 electricians for the Park Slope brownstone => 2 elec ?"Park Slope"
plow guys in Hoboken => snow jc
Brooklyn + Queens exterminators, 3 per borough => 6 pest bk qn
master plumber licensed in NY for a gas line in Brooklyn => plumb bk licensed
plasterer in Flushing w/ at least fifteen reviews => paint qn reviews=15
mice again. queens. => pest qn
handyman jersey city nj cheap => super jc
intercom repair in the Bronx => bx ?"intercom repair"
two locksmiths, Manhattan or Brooklyn, open 24 hrs, 4 stars is fine => 2 lock mn bk stars=4
`,
  },
  {
    set: {
      name: "Arizona",
      trades: {
        hvac: "01 - HVAC",
        res: "Plumbing - Residential",
        com: "Plumbing - Commercial",
        elec: "Electrical",
        pool: "Pool Care",
        land: "Landscape & Irrigation",
        garage: "Overhead Doors",
        app: "Appliance",
        glass: "Windows & Glass",
        other: "Other",
      },
      areas: {
        np: "Phoenix - North",
        sp: "Phoenix - South",
        ev: "East Valley",
        scot: "Scottsdale",
        tuc: "Tucson",
        zone: "Zone 4",
      },
    },
    briefs: `
hvac north phoenix => hvac np
3 electricians in Phoenix => elec ?"Phoenix"
commercial plumber in Tucson => com tuc
plumber in Tucson => tuc ?"plumber"
sprinkler guy Scottsdale => land scot
pool techs east valley, need like 4 => 4 pool ev
pool techs in the West Valley => pool ?"West Valley"
garage door won't open, Tuscon => garage tuc
washer/dryer repair in zone 4 => app zone
electrician in Zone 5 => elec ?"Zone 5"
broken window at the scottsdale condo => glass scot
its 115 degrees and the AC quit in Tucson, get me 5 companies => 5 hvac tuc
any other electricians in Scottsdale? => elec scot
landscapers Oro Valley => land ?"Oro Valley"
2 HVAC in Tucson. Thumbtack top pros only, 20+ hires => 2 hvac tuc on=thumbtack
electrician scottsdale, rating above 4.6, more than 40 reviews => elec scot stars=4.6 reviews=40
I need 3 electricians in Tucson, actually make it 5 => 5 elec tuc
dishwasher repair guy for Mrs. Gardner in Scottsdale => app scot
trade: HVAC, area: Tucson, count: 7 => 7 hvac tuc
`,
  },
];
