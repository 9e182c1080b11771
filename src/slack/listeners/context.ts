import type { Logger } from "pino";
import type { Decisions } from "../../workflow/approve-vendors.js";
import type { Background } from "../../workflow/background.js";
import type { Searches } from "../../workflow/find-vendors.js";
import type { Places } from "../../workflow/places.js";
import type { Store, VendorDatabase } from "../../workflow/ports.js";
import type { SlackApi } from "../api.js";
import type { Permissions, Sender } from "../permissions.js";

/** What the listeners work with. */
export interface Bot {
  api: SlackApi;
  permissions: Permissions;
  searches: Searches;
  decisions: Decisions;
  places: Places;
  database: VendorDatabase;
  store: Store;
  background: Background;
  sourceNames: string[];
  dailyCallBudget: number;
  logger: Logger;
}

/** The person behind a click or a submission. In a shared channel `team` is the app's, and `user.team_id` is theirs. */
export function senderOf({
  user,
  team,
}: {
  user: { id: string; team_id?: string; enterprise_id?: string };
  team: { id: string } | null;
}): Sender {
  return { id: user.id, teamId: user.team_id ?? team?.id, enterpriseId: user.enterprise_id };
}
