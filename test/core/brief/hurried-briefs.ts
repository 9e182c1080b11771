import type { OptionSet } from "./option-sets.js";

/** More model-written briefs, as people type them in a hurry. `rowsOf` explains the notation. */
export const HURRIED: { set: OptionSet; briefs: string }[] = [
  {
    set: {
      name: "Colorado",
      trades: {
        hvac: "HVAC Contractor",
        plumb: "Plumbing",
        elec: "Electrical Work",
        roof: "Roofs",
        snow: "Snow & Ice",
        lawn: "Lawncare",
        dry: "Drywall",
        paint: "Interior Painting",
        chim: "Chimney",
        lock: "Locksmith",
        fence: "Fences",
        septic: "Septic/Well",
      },
      areas: {
        den: "Denver",
        aur: "Aurora",
        bou: "Boulder",
        cos: "Colorado Springs",
        foco: "Fort Collins",
        gold: "Golden",
      },
    },
    briefs: `
hail came thru last night, gonna need ~8 roofers in Aurora => 8 roof aur
Swamp cooler guy denver co => hvac den
3 drywallers & 2 painters Boulder => 5 dry:3 paint:2 bou
who can plow in ft collins => snow foco
plumber colorado springs 4.5 stars 10 reviews => plumb cos
plumbers in Colo Springs => plumb cos
pipes froze @ the Golden house. 2 plumbers pls => 2 plumb gold
Rekey needed Denver 80205 => lock den
septic pumping outside Boulder => septic bou
could u find me three more electricians around denver, last batch was booked solid => elec den
2 chimney sweeps in Denver with a rating of at least 4.8 and no fewer than 75 reviews => 2 chim den stars=4.8 reviews=75
fence blew over in Aurora, need bids => fence aur
Looking for highly-rated painters in the Denver metro, insured only => paint den insured
electricians in Aurora, IL => elec ?"Aurora, IL"
builder in Denver => den ?"builder"
need a plumber and someone for drywall in Denver => plumb dry den
find 4 roofers for Denver + 4 for Boulder => 8 roof den bou
lawn care in Denver, not Aurora, not TruGreen => lawn den -"TruGreen"
radon guy in Boulder => bou ?"radon guy"
furnace tune-ups for 30 units in Denver => hvac den
7 plumbers/electricians Denver => 7 plumb elec den
Denver: 2 HVAC. Boulder: 2 locksmiths. => 4 hvac:2 lock:2 den bou
`,
  },
  {
    set: {
      name: "the Southeast",
      trades: {
        hvac: "Heat & Air",
        plumb: "Plumbing",
        elec: "Electrical",
        pest: "Pest & Termite",
        tree: "Tree Removal",
        found: "Foundation",
        clean: "Cleaners",
        floor: "Flooring",
        app: "Appliance Repair",
        handy: "Handyman",
        gut: "Gutters",
        photo: "Photography",
      },
      areas: {
        atl: "Atlanta (ITP)",
        mar: "Marietta",
        clt: "Charlotte NC",
        ral: "Raleigh-Durham",
        nash: "Nashville",
        ws: "Winston-Salem",
      },
    },
    briefs: `
Tree fell on the carport in Marietta, need removal asap => tree mar
crawl space / foundation people in Nashville => found nash
listing photographer ATL => photo atl
2 cleaners in Durham who do Airbnbs => 2 clean ral
gutter cleaning winston salem => gut ws
roaches!! Charlotte!! help => pest clt
Charlotte asked for 2 plumbers in Nashville => 2 plumb nash
LVP installers in Raleigh, min 4.7 on google => floor ral stars=4.7 on=google
i need an hvac co in nashvile tn => hvac nash
5 handymen for Cary => 5 handy ral
oven won't heat - Marietta => app mar
plumbers in Nashville with over 200 reviews, stars don't matter => plumb nash stars=0 reviews=200
electrician for a 200 amp panel upgrade in Charlotte => elec clt
any good handyman recs in Atlanta? => handy atl
plumbers in Memphis or Nashville => plumb nash ?"Memphis"
Pls add ten pest control vendors for Charlotte to Notion => 10 pest clt
electrician, plumber, HVAC - one of each - Nashville => elec:1 plumb:1 hvac:1 nash
replace Mr. Rooter in Atlanta, need 2 plumbers => 2 plumb atl -"Mr. Rooter"
home stager in Raleigh => ral ?"home stager"
need gutters cleaned and trees trimmed in Marietta => gut tree mar
plumber in Buckhead => plumb ?"Buckhead"
flooring guys near Nashville that aren't Home Depot => floor nash -"Home Depot"
`,
  },
  {
    set: {
      name: "California",
      trades: {
        hvac: "HVAC",
        plumb: "Plumber",
        elec: "Electrician",
        gard: "Gardener",
        pool: "Pool Maintenance",
        solar: "Solar",
        quake: "Seismic Retrofit",
        tile: "Tile & Stone",
        paint: "Painter",
        haul: "Junk Removal",
      },
      areas: {
        la: "Los Angeles",
        lb: "Long Beach",
        oc: "Orange County",
        sd: "San Diego",
        sj: "San José",
        oak: "Oakland / East Bay",
      },
    },
    briefs: `
gardeners in LA => gard la
2 pool guys in the OC => 2 pool oc
seismic retrofit contractors oakland => quake oak
tile setter san jose ca => tile sj
plumbers in Berkeley, CSLB licensed => plumb oak licensed
solar cos in SD w 4.8 avg => solar sd stars=4.8
someone to haul away a couch in Long Beach => haul lb
necesito 2 plomeros en San Diego => 2 plumb sd
L.A. painters, five => 5 paint la
electricians in Long Beach, NY => elec ?"Long Beach, NY"
pool builders in San Diego => sd ?"pool builders"
HVAC in Chula Vista >4.6 stars, >30 reviews => hvac sd stars=4.6 reviews=30
plumber for 3 properties in Oakland => plumb oak
I want the 5 best electricians in San Diego => 5 elec sd
painter in San Diego for Jan 15 => paint sd
plumbers in San Marcos => plumb sd
15 painters, LA and Long Beach, budget $2k => 15 paint la lb
water heater leaking at 950 Pine Ave #4, Long Beach => plumb lb
`,
  },
  {
    set: {
      name: "the Midwest",
      trades: {
        heat: "Heating",
        cool: "Air Conditioning",
        plumb: "Plumbing",
        sewer: "Sewer & Drain",
        elec: "Electrical",
        roof: "Roofing",
        mason: "Masonry",
        conc: "Concrete",
        win: "Windows",
        pest: "Pest Control",
      },
      areas: {
        col: "Columbus",
        cin: "Cincinnati",
        day: "Dayton",
        cle: "Cleveland West",
        cle2: "Cleveland East",
        maple: "Maple House",
      },
    },
    briefs: `
tuckpointing in Cincy => mason cin
main line is clogged in Dayton, need it snaked => sewer day
2 plumbers columbus oh => 2 plumb col
plumbers in Columbus, GA => plumb ?"Columbus, GA"
roofers in Cleveland => roof ?"Cleveland"
roofers west cleveland => roof cle
electrician for maple house => elec maple
concrete guys in Cincinatti => conc cin
furnace repair Dayton => heat day
AC guy in Dayton => cool day
HVAC in Dayton => day ?"HVAC"
window washers in Columbus => col ?"window washers"
4 exterminators - Dublin => 4 pest col
Per the owner we need two (2) licensed electricians in Dayton => 2 elec day licensed
plumbers in Dayton rated 4 and up, 5+ reviews ok => plumb day stars=4 reviews=5
roofers in Columbus, skip anyone under 20 reviews => roof col reviews=20
Columbus roofer - small job, just a few shingles => roof col
need electricians (not handymen) in Dayton => elec day
`,
  },
];
