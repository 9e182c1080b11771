import { wordSet } from "./ordinary-words.js";

/** Real words within a typo of a trade word. Whoever types "printer" may mean it, so they are asked. */
export const LOOKALIKES = wordSet(`alliance backboard backlash beaker bowler broiler buggy caret clan cleanser cleansing
  clearer clearing cleaver clement coiling competing contender cooking dipping dishwater docking downpour dropping ducking
  farmer farming fender fending flaming foaming frame fraying fringe gardenia generate generation glacier glaring glassy
  gout grasp grassy grazing greening hailing hater hating header heading healer healing hearing heather heaving
  incubator infect inflation inject injector insert inset irritation isolation leading leafing leaning leaping leaving
  lightning lookout milder mooing moping mopping mousse muse outset pacing paging pain pant panting paring paying pint
  pinto planter planting platter plum plumper pointer pointing polo porthole printer printing recipe refrigeration
  regaining regroup rehire rehiring relocation remaining repairing reprint rerouting restorative retaining retire
  revocation rioter roomer rooming rooster rooting roster router seer shivering shoreline showering sidewall single
  siting sizing skeptic skewer slider sliding slower snarky snider soar spark sprinkle sprinter stoneware sunk tailing
  thankless tier tiller tilling tilting timing tiring toiling waterfall watering watermark waterside widow winning wiping
  wring`);
