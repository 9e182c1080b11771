import { townKey } from "./town-key.js";

const STATES = `AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
  DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas,
  KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi,
  MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
  NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, PR Puerto Rico,
  RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia,
  WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming,
  AZ Ariz, CA Calif, CA Cali, CO Colo, CT Conn, FL Fla, MA Mass, MI Mich, MN Minn, OK Okla, TN Tenn, TX Tex, WI Wisc,
  AL Ala, AR Ark, IL Ill, IN Ind, KS Kan, MS Miss, MT Mont, NE Neb, NE Nebr, NV Nev, OR Ore, PA Penn, WA Wash, WI Wis, WY Wyo`;

const CODES = new Map(
  STATES.split(/,\s+/).flatMap((entry): [string, string][] => {
    const code = entry.slice(0, 2);
    return [
      [code.toLowerCase(), code],
      [townKey(entry.slice(3)), code],
    ];
  }),
);

/** The two-letter code for "Texas", "tx" or "N.Y.". */
export function stateCode(text: string): string | undefined {
  return CODES.get(text.replace(/[.\s]/g, "").toLowerCase()) ?? CODES.get(townKey(text));
}
