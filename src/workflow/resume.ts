import { reportSoon, showSoon } from "./announce.js";
import type { Decisions } from "./approve-vendors.js";
import type { Background } from "./background.js";
import type { Searches } from "./find-vendors.js";
import type { Messenger, Store } from "./ports.js";
import { SEARCH_LIFETIME_MS } from "./search.js";

interface Tools {
  store: Store;
  searches: Searches;
  decisions: Decisions;
  messenger: Messenger;
  background: Background;
}

/**
 * Stored state is the work list. This takes up whatever in it is unfinished, whether a stopped process left it or
 * Slack was down, and erases what has expired. It is safe to call at any time.
 */
export async function resume(tools: Tools): Promise<void> {
  const { store, searches, decisions } = tools;
  await store.eraseBefore(Date.now() - SEARCH_LIFETIME_MS);
  await searches.resume();
  decisions.writeApproved();
  for (const id of await store.searches.unshown()) showSoon(tools, id);
  for (const id of await store.entries.unreported()) reportSoon(tools, id);
}
