import type { OptionSet } from "./option-sets.js";

/** Model-written briefs, from the terse to the rambling. `rowsOf` explains the notation. */
export const MIXED: { set: OptionSet; briefs: string }[] = [
  {
    set: {
      name: "the Northwest",
      trades: {
        hvac: "HVAC",
        plumb: "Plumbing",
        elec: "Electrical",
        roof: "Roofing",
        land: "Landscaping",
        pool: "Pool Service",
        handy: "Handyman",
        pest: "Pest Control",
        clean: "House Cleaning",
        paint: "Painting",
        carp: "Carpentry",
        app: "Appliance",
      },
      areas: { sea: "Seattle", tac: "Tacoma", bel: "Bellevue", spo: "Spokane", oly: "Olympia", boi: "Boise" },
    },
    briefs: `
Find me three heating contractors in Spokane => hvac spo
I'm looking for a reliable yard crew near Tacoma => land tac
We could use a couple more handymen over in Olympia => 2 handy oly
Seattle — electricians — 8 => 8 elec sea
please source 12 house cleaners across Seattle and Bellevue => 12 clean sea bel
got any carpenters in Boise, Idaho? => carp boi
rat problem at one of our Tacoma rentals => pest tac
need hvac + plumbing vendors for spokane, 3 of each, licensed => 6 hvac:3 plumb:3 spo licensed
2 painters in Seattle with at least 4 stars on Yelp and 15 or more reviews => 2 paint sea stars=4 reviews=15 on=yelp
roofers in Tacoma with 4.5 rating => roof tac
4 star electricians in Seattle => elec sea stars=4
find 4 stars plumbers Seattle => plumb sea stars=4
plumbers near 98004 with 500+ reviews => plumb bel reviews=500
7 roofers in Seattle, Washington => 7 roof sea
roofers in Washington => roof ?"Washington"
plumbers in Bellevue, NE => plumb ?"Bellevue, NE"
plumber in Seatle => plumb sea
eletricians in Tacoma => elec tac
carpeter in Olympia => carp oly
3 lawyers in Seattle => sea ?"lawyers"
3 dog walkers in Seattle => sea ?"dog walkers"
locksmith and plumber in Boise => plumb boi ?"locksmith"
painters in Paris, France => paint ?"Paris" ?"France"
plumber in Vancouver BC => plumb ?"Vancouver BC"
Our usual landscaper moved to Boise so we need 2 new ones in Spokane => 2 land spo
the dryer in unit 7 stopped spinning, who fixes those in Bellevue => app bel
pool maintenance company for an HOA in Spokane Valley => pool spo
1 roofer Olympia => 1 roof oly
thirty cleaners in Seattle => 30 clean sea
31 cleaners in Seattle => 30 clean sea ?"31"
handyman in Tacoma who can also paint => handy paint tac
plumbers in Seattle except the ones in Bellevue => plumb sea
electricians (licensed, insured, 4.7+, 50+ reviews) in Tacoma => elec tac licensed insured stars=4.7 reviews=50
plumbers in Tacoma, license preferred but not required => plumb tac
pest control in Renton or Kirkland => pest bel ?"Renton"
Need painters. Seattle. Five. Thanks => 5 paint sea
best roofer in Spokane => roof spo
top rated HVAC near me => hvac
plumbers in my area => plumb
an electrician for a 1920s bungalow in Seattle with knob and tube => elec sea
`,
  },
  {
    set: {
      name: "the Northeast",
      trades: {
        hvac: "🔥 Heating + AC",
        plumb: "🚰 Plumber",
        elec: "⚡ Electric",
        roof: "🏠 Roof",
        snow: "❄️ Plowing",
        lead: "Lead Abatement",
        lawn: "🌱 Lawn & Garden",
        clean: "🧹 Cleaning Crew",
        oil: "Oil Delivery",
        move: "Movers",
        gc: "GC / Remodel",
      },
      areas: {
        bos: "Greater Boston",
        wor: "Worcester",
        pvd: "Providence RI",
        cape: "Cape Cod",
        shore: "North Shore",
        man: "Manchester, NH",
      },
    },
    briefs: `
3 plumbers in Boston => plumb bos
plumbers in Somerville => plumb bos
boiler guy worcester mass => hvac wor
two plow guys for the cape => 2 snow ?"cape"
deleading / lead abatement in Providence => lead pvd
oil delivery North Shore => oil shore
electricians on the South Shore => elec ?"South Shore"
movers in Manchester => move man
movers in Manchester, CT => move ?"Manchester, CT"
bathroom remodel in Cambridge, want 3 bids => gc bos
cleaners 02134 => clean bos
landscapers on Cape Cod, 4 => 4 lawn cape
roofers in Worchester => roof wor
ice dams on the roof in Worcester => roof wor
Hi! Hope you're well. Whenever you get a chance, could you look up 4 electricians in Providence? => 4 elec pvd
no heat call in Boston, need a tech tonight => hvac bos
5 plumbers boston no yelp => 5 plumb bos
roofer in Boston, NOT Sullivan Brothers => roof bos -"Sullivan Brothers"
plumbers in Boston excluding Cambridge => plumb bos
gardener, Providence, 4.0 minimum => lawn pvd stars=4
contractor for a gut reno in Worcester => gc wor
a general contractor and two electricians in Boston => gc:1 elec:2 bos
plumbing & heating in Worcester => plumb hvac wor
cleaners in Boston between 9 and 5 => clean bos
electricians within 15 mi of 02903 => elec pvd
find 2 plumbers in Boston. Must have 4.8 stars. Must be insured. => 2 plumb bos stars=4.8 insured
20 plumbers and 20 roofers in Boston => 30 plumb roof bos ?"20 + 20"
heat guy + sparky for 88 Beacon St, Boston, MA 02108 => hvac elec bos
snow removal vendors for this winter in Worcester & Boston => snow wor bos
need a mover in Boston on the 15th => move bos
plumber in Boston who answers the phone => plumb bos
roofing estimate in Providence, slate, three-decker => roof pvd
cleaning ladies for the Harborview Condos => clean ?"Harborview Condos"
electrical inspection Boston => elec bos
Boston plumber with good Thumbtack reviews => plumb bos on=thumbtack
6 HVAC vendors, half in Boston and half in Worcester => 6 hvac bos wor
find additional roofers, Worcester only => roof wor
someone in Worcester => wor
asdf qwer => ?"asdf qwer"
electrician in Boston w/ 4,5 stars => elec bos
`,
  },
];
