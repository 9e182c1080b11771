import type { Logger } from "pino";
import type { Settings } from "../config.js";
import { calendarIn } from "../core/calendar.js";
import { openVendorDatabase } from "../parts.js";
import { openStore } from "../store/open-store.js";
import type { Store, VendorDatabase } from "../workflow/ports.js";

/** Stands where a Slack member's id would, for an approval given by running a command. */
export const APPROVER = "command line";

/** Opens the Vendor Database and the data folder for `work`. A running bot shares the folder, and its write lock. */
export async function withStore<T>(
  settings: Settings<"notion" | "database" | "general">,
  logger: Logger,
  work: (parts: { database: VendorDatabase; store: Store; logger: Logger }) => Promise<T>,
): Promise<T> {
  const database = await openVendorDatabase(settings, logger);
  const store = openStore(settings.general.dataDir, calendarIn(settings.general.timeZone));
  try {
    return await work({ database, store, logger });
  } finally {
    await store.close();
  }
}
