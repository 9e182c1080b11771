import { get } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { startSources } from "./index.js";

const sandbox = await startSources();
afterAll(sandbox.close);

async function searchText(body: object, mask = "places.id,places.nationalPhoneNumber,nextPageToken") {
  const response = await fetch(`${sandbox.googlePlaces.url}/v1/places:searchText`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      "x-goog-api-key": sandbox.env.GOOGLE_PLACES_API_KEY,
      "x-goog-fieldmask": mask,
    },
    body: JSON.stringify({ textQuery: "HVAC in Austin", ...body }),
  });
  return response.json();
}

test("Google refuses an unknown field, an unknown type and a token from another query", async () => {
  const { nextPageToken } = await searchText({});
  const refused = { error: { status: "INVALID_ARGUMENT" } };
  expect(await searchText({}, "places.email")).toMatchObject(refused);
  expect(await searchText({ includedType: "hvac_contractor" })).toMatchObject(refused);
  expect(await searchText({ pageToken: nextPageToken, regionCode: "US" })).toMatchObject(refused);
});

test("Google leaves out firms without premises unless asked", async () => {
  const phones = async (body: object) => JSON.stringify(await searchText(body));
  expect(await phones({})).not.toContain("555-0295");
  expect(await phones({ includePureServiceAreaBusinesses: true })).toContain("555-0295");
});

test.each([
  ["business_name = 'waterloo comfort hvac llc'", []],
  [
    "upper(business_name) like '%WATERLOO%' and (license_number = '1' or license_number = '48213')",
    [{ license_number: "48213" }],
  ],
  ["phone = '5125550278'", expect.objectContaining({ errorCode: "query.soql.no-such-column" })],
  ["business_name = 'O'Dell'", expect.objectContaining({ errorCode: "query.compiler.malformed" })],
])("Socrata answers %s", async ($where, expected) => {
  const query = new URLSearchParams({ $select: "license_number,business_telephone", $where });
  expect(await (await fetch(`${sandbox.socrata.url}/resource/7358-krk7.json?${query}`)).json()).toEqual(expected);
});

test("the proxy serves each firm's own pages", async () => {
  const page = (path: string) =>
    new Promise((resolve) => get(sandbox.sites.url, { path }, (reply) => resolve(text(reply))));
  expect(await page("http://sundialheatingandair.example/")).not.toContain("tel:");
  expect(await page("http://sundialheatingandair.example/contact")).toContain("tel:+15125550295");
  expect(await page("http://nobody.example/")).toContain("Bad Gateway");
});
