import { listOf } from "../core/text.js";
import type { Workspace } from "./api.js";
import { mention } from "./views/blocks.js";

/** Who sent a request, with their own team and organization. In a shared channel those are not the app's. */
export interface Sender {
  id: string;
  teamId?: string;
  enterpriseId?: string;
}

export interface Permissions {
  /** Why this person may not search, if they may not. */
  refuseSearching(sender: Sender): string | undefined;
  /** Why this person may not approve or turn down vendors, if they may not. */
  refuseDeciding(sender: Sender): string | undefined;
}

export function permissions(workspace: Workspace, approvers: string[] | undefined): Permissions {
  function refuseSearching({ teamId, enterpriseId }: Sender): string | undefined {
    const { enterpriseId: ours } = workspace;
    // On Enterprise Grid a colleague's team may be a sister workspace, or the organization itself.
    const isMember = teamId === workspace.teamId || (ours !== undefined && [enterpriseId, teamId].includes(ours));
    return isMember ? undefined : "Only members of this workspace can use Vendor Finder. Ask one of them.";
  }

  return {
    refuseSearching,
    refuseDeciding(sender) {
      if (!approvers || approvers.includes(sender.id) || refuseSearching(sender)) return refuseSearching(sender);
      const named = approvers.length > 10 ? "the listed approvers" : listOf(approvers.map(mention), "or");
      return `Only ${named} can approve or turn down vendors here. Nothing was changed.`;
    },
  };
}
