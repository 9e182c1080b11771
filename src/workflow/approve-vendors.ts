import { MAX_COUNT } from "../core/brief/brief.js";
import type { Calendar } from "../core/calendar.js";
import { coalesce } from "../core/coalesce.js";
import { forSearch } from "../log.js";
import type { Background } from "./background.js";
import type { Messenger, Store } from "./ports.js";
import { rowFor } from "./row-for.js";
import { type Approval, type Decision, type Entry, type EntryId, isPlainlyNew, isUndecided } from "./search.js";
import type { WriteOutcome, WriteVendors } from "./write-vendors.js";

interface Tools {
  store: Store;
  write: WriteVendors;
  messenger: Messenger;
  background: Background;
  calendar: Calendar;
}

/** People's decisions on a table's rows. An approval is stored first, so it is written even across a restart. */
export class Decisions {
  readonly #tools: Tools;

  constructor(tools: Tools) {
    this.#tools = tools;
  }

  /** Approve and Retry. Like the others, it says whether it changed anything, which a second click does not. */
  approve(id: EntryId, approval: Approval): Promise<boolean> {
    return this.#approveWhere(id.searchId, (entry) => {
      if (entry.number !== id.number || !isUndecided(entry)) return undefined;
      if (entry.decision.status === "failed") return { ...approval, despite: entry.decision.despite };
      return entry.finding.verdict === "new" ? approval : undefined;
    });
  }

  /** Overrules the match with the row `despite`, and no other that has turned up since the button was drawn. */
  addAnyway(id: EntryId, approval: Required<Approval>): Promise<boolean> {
    return this.#approveWhere(id.searchId, (entry) =>
      entry.number === id.number && isUndecided(entry) ? approval : undefined,
    );
  }

  approveAllNew(searchId: string, approval: Approval): Promise<boolean> {
    return this.#approveWhere(searchId, (entry) => (isPlainlyNew(entry) ? approval : undefined));
  }

  async reject({ searchId, number }: EntryId, by: string): Promise<boolean> {
    const { entries, rejections } = this.#tools.store;
    const entry = (await entries.of(searchId)).find((entry) => entry.number === number && isUndecided(entry));
    if (entry) await rejections.add(entry, by);
    this.#show(searchId);
    return entry !== undefined;
  }

  async undoRejection(id: EntryId): Promise<void> {
    await this.#tools.store.rejections.undo(id);
    this.#show(id.searchId);
  }

  /** Takes up every stored approval that has no outcome yet. */
  writeApproved(): void {
    this.#tools.background.run("write approved vendors", this.#writeAll);
  }

  async #approveWhere(searchId: string, approvalFor: (entry: Entry) => Approval | undefined): Promise<boolean> {
    const { entries } = this.#tools.store;
    const changes = (await entries.of(searchId)).flatMap((entry) => {
      const approval = approvalFor(entry);
      return approval ? [{ entry, decision: { ...approval, status: "approved" as const } }] : [];
    });
    const changed = (await entries.decide(changes)) > 0;
    this.#show(searchId);
    if (changed) this.writeApproved();
    return changed;
  }

  readonly #writeAll = coalesce(async () => {
    const { entries } = this.#tools.store;
    for (let queue = await entries.approved(MAX_COUNT); queue[0]; queue = await entries.approved(MAX_COUNT)) {
      const { searchId } = queue[0];
      const batch = queue.filter((entry) => entry.searchId === searchId);
      await forSearch(searchId, () => this.#writeBatch(searchId, batch));
    }
  });

  async #writeBatch(searchId: string, batch: Entry[]): Promise<void> {
    const { store, write, messenger, background, calendar } = this.#tools;
    const checkedOn = calendar((await store.searches.get(searchId))?.createdAt);
    const requests = batch.flatMap((entry) => {
      if (entry.decision.status !== "approved") return [];
      const { by, replyTo, despite } = entry.decision;
      const key = `${searchId}:${entry.number}`;
      return [
        {
          ...rowFor(entry.candidate, checkedOn),
          key,
          approvedBy: by,
          despite,
          entry,
          approval: { by, replyTo, despite },
        },
      ];
    });
    await write(requests, async ({ entry, approval }, outcome) => {
      const finding = outcome.status === "matched" ? outcome.finding : undefined;
      await store.entries.decide([{ entry, decision: decisionAfter(outcome, approval), finding }]);
      this.#show(searchId);
    });
    background.run("report in the thread", () => messenger.report(searchId), searchId);
  }

  #show(searchId: string): void {
    this.#tools.background.run("update the table", () => this.#tools.messenger.show(searchId), searchId);
  }
}

function decisionAfter(outcome: WriteOutcome, approval: Approval): Decision {
  if (outcome.status === "added") return { ...approval, status: "added", url: outcome.row.url, note: outcome.note };
  if (outcome.status === "matched") return { ...approval, status: "skipped" };
  return { ...approval, status: "failed", reason: outcome.reason };
}
