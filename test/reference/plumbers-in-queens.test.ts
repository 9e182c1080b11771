import { expect, test } from "vitest";
import { milesBetween } from "../../src/core/places/place.js";
import { validateNotes } from "../../src/index.js";
import { rowsOf } from "../e2e/conversation.js";
import { startRig } from "../e2e/harness.js";
import { plumberBusiness, readPlumbers } from "./plumbers.js";
import { describeReference } from "./reference-data.js";

const QUEENS = { latitude: 40.73, longitude: -73.82 };

describeReference("real Google Maps listings, served as Serper's answers", () => {
  test.each([0, 1, 2])(
    "5 plumbers in Queens ends with five right rows, when every third firm from number %i is known",
    async (first) => {
      const listings = readPlumbers();
      const known = listings.filter((_, index) => index % 3 === first);
      const { env, notion, start, searchPages, replyTo } = await startRig({
        areas: ["Queens", "Saratoga Springs"],
        businesses: listings.map((row) => plumberBusiness(row, "Queens")),
        rows: known.map(({ name, phone, website }) => ({
          name,
          phone: phone ?? undefined,
          website: website ?? undefined,
        })),
        stopped: true,
      });
      await start(
        Object.fromEntries(
          Object.keys(env).flatMap((name) => (/^(GOOGLE|YELP|THUMBTACK)/.test(name) ? [[name, ""]] : [])),
        ),
      );

      const pages = await searchPages("5 plumbers in Queens");
      await replyTo(pages[pages.length - 1], "Approve all new");
      if (first === 0)
        console.log(
          rowsOf(...pages)
            .map((row) => Object.values(row).join(" | "))
            .join("\n"),
        );

      const added = notion.botRows();
      expect(new Set(added.map((row) => row.Phone)).size).toBe(5);
      expect(added).toHaveLength(5);
      for (const row of added) {
        const listing = listings.find(({ phone }) => phone === row.Phone);
        expect(listing).toMatchObject({
          name: expect.stringContaining(String(row["Vendor Name"])),
          status: "OPERATIONAL",
        });
        expect(listing.types).toContain("Plumber");
        expect(listing.rating).toBeGreaterThanOrEqual(4.5);
        expect(listing.reviews).toBeGreaterThanOrEqual(10);
        // A firm without premises has no true position: Google pins some in the Pacific.
        if (listing.serviceAreaOnly) expect(row.Notes).toContain("Confirm they serve Queens");
        else expect(milesBetween(listing, QUEENS)).toBeLessThan(30);
        expect(known.filter(({ name, phone }) => phone === listing.phone || name === listing.name)).toEqual([]);
        expect(row).toMatchObject({ Trade: expect.arrayContaining(["Plumbing"]), "Service Area": ["Queens"] });
        expect(validateNotes(String(row.Notes)).valid).toBe(true);
      }
    },
  );
});
