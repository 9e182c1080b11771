import { MAX_COUNT } from "../core/brief/brief.js";
import type { Calendar } from "../core/calendar.js";
import { coalesce } from "../core/coalesce.js";
import { overruledRows } from "../core/dedupe/finding.js";
import { forSearch } from "../log.js";
import { reportSoon, showSoon } from "./announce.js";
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

  /** `matchId` is the similar row that the button was drawn for. A button for an earlier finding does nothing. */
  addAnyway(id: EntryId & { matchId?: string }, approval: Approval): Promise<boolean> {
    return this.#approveWhere(id.searchId, (entry) => {
      const despite = overruledRows(entry.finding);
      return entry.number === id.number && isUndecided(entry) && despite[0] === id.matchId
        ? { ...approval, despite }
        : undefined;
    });
  }

  approveAllNew(searchId: string, approval: Approval): Promise<boolean> {
    return this.#approveWhere(searchId, (entry) => (isPlainlyNew(entry) ? approval : undefined));
  }

  async reject({ searchId, number }: EntryId, by: string): Promise<boolean> {
    const { entries, rejections } = this.#tools.store;
    const entry = (await entries.of(searchId)).find((entry) => entry.number === number && isUndecided(entry));
    if (entry) await rejections.add(entry, by);
    showSoon(this.#tools, searchId);
    return entry !== undefined;
  }

  async undoRejection(id: EntryId): Promise<void> {
    await this.#tools.store.rejections.undo(id);
    showSoon(this.#tools, id.searchId);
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
    showSoon(this.#tools, searchId);
    if (changed) this.writeApproved();
    return changed;
  }

  readonly #writeAll = coalesce(async () => {
    for (;;) {
      const queue = await this.#tools.store.entries.withStatus("approved", MAX_COUNT);
      const searchId = queue[0]?.searchId;
      if (!searchId) return this.#adoptLateRows();
      await forSearch(searchId, () =>
        this.#writeBatch(
          searchId,
          queue.filter((entry) => entry.searchId === searchId),
        ),
      );
    }
  });

  async #writeBatch(searchId: string, batch: Entry[]): Promise<void> {
    const { store, write, calendar } = this.#tools;
    // "Find more" goes on from what the first search of its series fetched.
    const seriesId = (await store.searches.get(searchId))?.seriesId ?? searchId;
    const checkedOn = calendar((await store.searches.get(seriesId))?.createdAt);
    const requests = batch.flatMap((entry) => {
      if (entry.decision.status !== "approved") return [];
      const { by: approvedBy, despite } = entry.decision;
      return [{ ...rowFor(entry.candidate, checkedOn), key: keyOf(entry), approvedBy, despite, entry }];
    });
    await write(requests, ({ entry }, outcome) => this.#record(entry, outcome));
    reportSoon(this.#tools, searchId);
  }

  /** A row that was given up for lack of an answer may turn out to have been saved. */
  async #adoptLateRows(): Promise<void> {
    const { store, write } = this.#tools;
    await write([], () => {});
    for (const entry of await store.entries.withStatus("failed")) {
      const row = await store.journal.saved(keyOf(entry));
      if (!row) continue;
      await this.#record(entry, { status: "added", row });
      reportSoon(this.#tools, entry.searchId);
    }
  }

  async #record(entry: Entry, outcome: WriteOutcome): Promise<void> {
    if (!("replyTo" in entry.decision)) return;
    const { by, replyTo, despite } = entry.decision;
    const finding = outcome.status === "matched" ? outcome.finding : undefined;
    await this.#tools.store.entries.decide([
      { entry, decision: decisionAfter(outcome, { by, replyTo, despite }), finding },
    ]);
    showSoon(this.#tools, entry.searchId);
  }
}

function keyOf({ searchId, number }: EntryId): string {
  return `${searchId}:${number}`;
}

function decisionAfter(outcome: WriteOutcome, approval: Approval): Decision {
  if (outcome.status === "added") return { ...approval, status: "added", url: outcome.row.url, note: outcome.note };
  if (outcome.status === "matched") return { ...approval, status: "skipped" };
  return { ...approval, status: "failed", reason: outcome.reason };
}
