import type { Logger } from "pino";
import type { Settings } from "./config.js";
import { type Calendar, calendarIn } from "./core/calendar.js";
import { NO_GAZETTEER } from "./core/places/place.js";
import { connectNotion } from "./notion/client.js";
import { findSchema } from "./notion/find-schema.js";
import { VendorIndex } from "./notion/vendor-index.js";
import { usGazetteer } from "./places/us-gazetteer.js";
import { createLicenseRegistries } from "./sources/licenses/registries.js";
import { createSiteReader } from "./sources/website/site-reader.js";
import { type CallBudget, callBudget } from "./workflow/paid-calls.js";
import { Places } from "./workflow/places.js";
import type { Store, VendorDatabase } from "./workflow/ports.js";
import { createResearcher } from "./workflow/research/research.js";
import { createSearchRunner, type RunSearch } from "./workflow/run-search.js";
import { createWriter, type WriteVendors } from "./workflow/write-vendors.js";

// The parts that the bot and the command line both use, each built from only the settings that it needs.

/** Finds the Vendor Database and checks its schema. Its rows are read by the first `refresh`. */
export async function openVendorDatabase(
  settings: Settings<"notion" | "database">,
  logger: Logger,
): Promise<VendorDatabase> {
  const notion = connectNotion(settings.notion, logger);
  return new VendorIndex(notion, await findSchema(notion.client, settings.database.id), logger);
}

interface Shared {
  database: VendorDatabase;
  store: Store;
  logger: Logger;
}

export function buildWriter(
  settings: Settings<"database" | "general">,
  { database, store, logger }: Shared,
): WriteVendors {
  return createWriter({
    database,
    journal: store.journal,
    notes: settings.general.notes,
    settleMs: settings.database.settleMs,
    logger,
  });
}

export interface Research {
  runSearch: RunSearch;
  places: Places;
  budget: CallBudget;
  sourceNames: string[];
  /** Does beforehand what the next search would otherwise wait for. Never rejects. */
  warmUp(): Promise<unknown>;
  close(): Promise<void>;
}

export function buildResearch(
  settings: Settings<"providers" | "research" | "general">,
  { database, store, logger }: Shared,
): Research {
  const { country, timeZone } = settings.general;
  const { radiusMiles, deadlineMs, dailyCallBudget, socrataUrl, siteProxyUrl } = settings.research;
  const today: Calendar = calendarIn(timeZone);
  const gazetteer = country === "US" ? usGazetteer : NO_GAZETTEER;
  const sources = settings.providers.flatMap(
    ({ definition, settings }) => definition.connect(settings, { logger, country }).sources,
  );
  const licenses = createLicenseRegistries({ baseUrl: socrataUrl, logger, today });
  const sites = createSiteReader({ proxyUrl: siteProxyUrl, country, logger });
  const research = createResearcher({ sources, readSite: sites.read, licenses, gazetteer, radiusMiles, logger });
  const budget = callBudget(store.usage, dailyCallBudget);
  const places = new Places({ database, store: store.places, gazetteer, sources, budget, radiusMiles });
  return {
    runSearch: createSearchRunner({ research, database, store, places, budget, deadlineMs }),
    places,
    budget,
    sourceNames: sources.map(({ name }) => name),
    // Reading a ZIP loads the gazetteer, which would eat into the first command's three seconds.
    warmUp: () => Promise.allSettled([places.readBrief("10001"), ...sources.map((source) => source.warmUp?.())]),
    close: sites.close,
  };
}
