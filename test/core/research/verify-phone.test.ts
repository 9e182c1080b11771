import { expect, it } from "vitest";
import type { Vendor } from "../../../src/core/research/vendor.js";
import { verifyPhone } from "../../../src/core/research/verify-phone.js";
import { listing, page, phone } from "./builders.js";

const [A, B] = [phone(201), phone(202)];
const BRANCHES = [301, 302, 303, 304, 305].map(phone);
const google = (number?: string) => listing("Wren Air", { phone: number });
const yelp = (number: string, fromSnippet = false) =>
  listing("Wren Air", { platform: "yelp", phone: number, fromSnippet });

function check(vendor: Vendor, onSite?: string[], shared = false) {
  const result = verifyPhone(vendor, onSite ? [page("https://wren.example/", { phones: onSite })] : [], shared);
  if (result.status !== "verified") return result.status;
  return [result.phone.number, result.phone.sources.map(({ name }) => name).join(", "), result.otherPhones];
}

it.each([
  ["one listing is enough", check([google(A)]), [A, "Google Maps", []]],
  ["the majority wins", check([google(A), yelp(A)], [B]), [A, "Google Maps, Yelp", [B]]],
  ["the site breaks a tie", check([google(A), yelp(B)], [B]), [B, "Yelp, vendor website", [A]]],
  ["the site outweighs one listing", check([google(A)], [B]), [B, "vendor website", [A]]],
  ["two Google listings are one source", check([google(A), google(A)], [B]), [B, "vendor website", [A]]],
  ["the leading listing breaks a tie without a site", check([google(A), yelp(B)]), [A, "Google Maps", [B]]],
  ["a snippet has no vote", check([google(A), yelp(B, true)]), [A, "Google Maps", [B]]],
  ["a snippet alone fails", check([yelp(A, true)]), "failed cross-check"],
  ["the site can supply the number", check([google()], [A]), [A, "vendor website", []]],
  ["a list of branches confirms", check([google(A)], [...BRANCHES, A]), [A, "Google Maps, vendor website", []]],
  ["a list of branches does not overrule", check([google(A)], BRANCHES), [A, "Google Maps", []]],
  ["a list of branches supplies nothing", check([google()], BRANCHES), "failed cross-check"],
  ["a franchise's site does not overrule", check([google(A)], [B], true), [A, "Google Maps", []]],
  ["no number anywhere", check([google()], []), "no phone"],
])("%s", (_, actual, expected) => expect(actual).toEqual(expected));
