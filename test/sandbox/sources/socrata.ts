import { type Received, type Reply, startStandIn } from "../stand-in.js";
import { type Business, business, streetOf, tenDigits } from "./business.js";
import { compileWhere, knownColumn, type Row, SoqlError } from "./soql.js";
import { townOf } from "./towns.js";

type Licensed = Business & { license: NonNullable<Business["license"]> };

const usDate = (date?: string) => date?.replace(/(\d+)-(\d+)-(\d+)/, "$2/$3/$1");
const timestamp = (date?: string) => date && `${date}T00:00:00.000`;
const nameOf = (firm: Licensed) => (firm.license.name ?? firm.name).toUpperCase();
const phoneOf = (firm: Licensed) => (firm.phone ? tenDigits(firm.phone) : undefined);

const DATASETS = {
  texas: {
    id: "7358-krk7",
    columns: `license_type license_number license_subtype license_expiration_date_mmddccyy business_name owner_name
      business_county business_address_line1 business_city_state_zip business_telephone owner_telephone
      mailing_address_county`,
    has: (firm: Licensed) => firm.state === "TX",
    row: (firm: Licensed): Row => ({
      license_number: firm.license.number,
      license_expiration_date_mmddccyy: usDate(firm.license.expires),
      business_name: nameOf(firm),
      business_county: townOf(`${firm.city}, TX`)?.county,
      // A/C rows have neither a phone nor a city.
      ...(firm.trades.includes("hvac")
        ? { license_type: "A/C Contractor", license_subtype: "BE" }
        : {
            license_type: "Electrical Contractor",
            business_telephone: phoneOf(firm),
            business_city_state_zip: `${firm.city?.toUpperCase()} TX ${firm.zip}`,
          }),
    }),
  },
  washington: {
    id: "m8qx-ubtq",
    columns: `businessname contractorlicensenumber contractorlicensetypecode address1 city state zip phonenumber
      licenseeffectivedate licenseexpirationdate specialtycode1 specialtycode1desc ubi primaryprincipalname statuscode
      contractorlicensestatus`,
    has: (firm: Licensed) => firm.state === "WA",
    row: (firm: Licensed): Row => ({
      businessname: nameOf(firm),
      contractorlicensenumber: firm.license.number,
      contractorlicensetypecode: "CC",
      address1: streetOf(firm),
      city: firm.city?.toUpperCase(),
      state: "WA",
      phonenumber: phoneOf(firm),
      licenseexpirationdate: timestamp(firm.license.expires),
      contractorlicensestatus: new Date(firm.license.expires) < new Date() ? "EXPIRED" : "ACTIVE",
    }),
  },
  washingtonInsurance: {
    id: "ciwg-agsx",
    columns: `contractorlicensenumber insurancecompany insurancepolicyno insuranceamt effectivedate expirationdate
      canceldate insuranceagencyname`,
    has: (firm: Licensed) => firm.state === "WA" && firm.license.insuredUntil !== undefined,
    row: (firm: Licensed): Row => ({
      contractorlicensenumber: firm.license.number,
      insurancecompany: "Example Mutual",
      insuranceamt: "1000000",
      effectivedate: timestamp("2020-01-15"),
      expirationdate: timestamp(firm.license.insuredUntil),
    }),
  },
  oregon: {
    id: "g77e-6bhs",
    columns: `license_number license_type endorsement_text full_name rmi_name address city state zip_code county_name
      phone_number lic_exp_date orig_regis_date ins_company ins_amount ins_exp_date bond_company bond_amount
      bond_exp_date exempt_text`,
    has: (firm: Licensed) => firm.state === "OR",
    row: (firm: Licensed): Row => ({
      license_number: firm.license.number,
      license_type: "RSC",
      full_name: nameOf(firm),
      city: firm.city?.toUpperCase(),
      state: "OR",
      phone_number: phoneOf(firm),
      lic_exp_date: usDate(firm.license.expires),
      ins_exp_date: usDate(firm.license.insuredUntil),
    }),
  },
};

type Dataset = keyof typeof DATASETS;

/** No registry is ever empty, whatever businesses a test brings. */
const BYSTANDERS = ["TX", "WA", "OR"].map((state) =>
  business({
    name: "Unlisted Mechanical",
    state,
    phone: null,
    license: { number: "100", expires: "2021-06-30", insuredUntil: "2021-06-30" },
  }),
);

/** Every state's open-data portal on one port. */
export async function startSocrata(businesses: Business[]) {
  const licensed = [...businesses, ...BYSTANDERS].filter((firm): firm is Licensed => firm.license !== null);
  const names = Object.keys(DATASETS) as Dataset[];
  const rowsOf = (name: Dataset) => [name, licensed.filter(DATASETS[name].has).map(DATASETS[name].row)];

  function handle({ url }: Received): Reply {
    const name = names.find((each) => url.pathname === `/resource/${DATASETS[each].id}.json`);
    if (!name) return { status: 404, body: { code: "dataset.missing", error: true, message: "Not found" } };
    socrata.calls.query += 1;
    try {
      return { body: select(socrata.rows[name], DATASETS[name].columns.split(/\s+/), url.searchParams) };
    } catch (error) {
      if (!(error instanceof SoqlError)) throw error;
      return { status: 400, body: { message: error.message, errorCode: error.errorCode } };
    }
  }

  const registries = {
    calls: { query: 0 },
    /** Each dataset's rows, for a test to add to. */
    rows: Object.fromEntries(names.map(rowsOf)) as Record<Dataset, Row[]>,
  };
  const socrata = Object.assign(await startStandIn(handle), registries);
  return socrata;
}

function select(rows: Row[], columns: string[], query: URLSearchParams) {
  const unknown = [...query.keys()].find((name) => !["$select", "$where", "$limit"].includes(name));
  if (unknown) throw new SoqlError("query.soql.invalid", `Unrecognized arguments [${unknown}]`);
  const selected =
    query
      .get("$select")
      ?.split(",")
      .map((name) => knownColumn(name.trim(), columns)) ?? columns;
  const where = query.get("$where");
  // A null column is left out of its row, as `undefined` is by JSON.
  return rows
    .filter(where ? compileWhere(where, columns) : () => true)
    .slice(0, Number(query.get("$limit") ?? 1000))
    .map((row) => Object.fromEntries(selected.map((name) => [name, row[name]])));
}
