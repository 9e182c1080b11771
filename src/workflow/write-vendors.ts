import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { compareVendors } from "../core/dedupe/compare-vendors.js";
import type { Finding, Identity, KnownVendor } from "../core/dedupe/finding.js";
import { type GuardedRow, guardRow, type RowDraft, rowName, type Verdict } from "../core/invariants.js";
import type { NotesOptions } from "../core/notes/render-notes.js";
import { failedWith, messageOf } from "../core/service-error.js";
import { listOf, sentence } from "../core/text.js";
import type { Intent, VendorDatabase, WriteJournal } from "./ports.js";

/** A batch that runs longer than this reads Notion again before its next row. */
const FRESH_FOR_MS = 15_000;
/** How long a row of ours might stay out of Notion's query results, generously. */
const QUERY_LAG_MS = 10 * 60_000;
/** After this, a row whose outcome is still unknown is handed back to the person, with Retry. */
const PATIENCE_MS = 28_000;
/** How many sends may fail in each way before the row is given up. */
const MAX_FAILURES = { busy: 8, refused: 2, unknown: 3 };

export interface WriteRequest {
  /** The same for every attempt at one approval, across restarts. */
  key: string;
  draft: RowDraft;
  /** Numbers besides the draft's by which the vendor may already be known. */
  otherPhones?: string[];
  approvedBy: string;
  despite?: string;
  /** For options that we chose ourselves: one deleted since is left out, as long as another remains. */
  dropDeletedOptions?: boolean;
}

export type WriteOutcome =
  | { status: "added"; row: KnownVendor; note?: string }
  | Exclude<Verdict, { status: "allowed" }>
  | { status: "failed"; reason: string };

/** Writes a batch, one row at a time. `onOutcome` is awaited once for each request. */
export type WriteVendors = <Request extends WriteRequest>(
  requests: Request[],
  onOutcome: (request: Request, outcome: WriteOutcome) => Promise<void> | void,
) => Promise<void>;

export interface WriterTools {
  database: VendorDatabase;
  journal: WriteJournal;
  notes: NotesOptions;
  /** How long a row that Notion may have saved is looked for before it is sent again. */
  settleMs: number;
  logger: Logger;
}

/** The one way into the Vendor Database. */
export function createWriter(tools: WriterTools): WriteVendors {
  return (requests, onOutcome) =>
    tools.journal.exclusively(async () => {
      const batch = new Batch(tools);
      for (const request of requests) await onOutcome(request, await batch.write(request));
    });
}

/**
 * Notion has no idempotency key, and can save a page yet answer with an error. So each send is recorded first, and a
 * vendor with a send of unknown outcome is not sent again until that one has been looked for long enough.
 */
class Batch {
  readonly #tools: WriterTools;
  #readAt = Number.NEGATIVE_INFINITY;
  /** Why Notion could not be read. The rest of the batch fails the same way, without each row waiting to. */
  #unreadable?: unknown;

  constructor(tools: WriterTools) {
    this.#tools = tools;
  }

  async write(request: WriteRequest): Promise<WriteOutcome> {
    try {
      return await this.#write(request);
    } catch (error) {
      this.#tools.logger.error({ err: error }, "could not add a vendor");
      return { status: "failed", reason: sentence(messageOf(error)) };
    }
  }

  async #write(request: WriteRequest): Promise<WriteOutcome> {
    const { database, journal, notes } = this.#tools;
    const vendor = { ...request.draft, phone: [request.draft.phone, ...(request.otherPhones ?? [])].join(", ") };
    const giveUpAt = Date.now() + Math.max(PATIENCE_MS, 2 * this.#tools.settleMs);
    const failures = new Failures();
    for (;;) {
      await this.#settleEarlierSends(request.key, vendor, giveUpAt);
      const saved = await journal.saved(request.key);
      if (saved) return { status: "added", row: saved };
      failures.throwIfTooMany();

      await this.#readIfStale();
      const finding = await this.#dedupe(vendor);
      const { draft, note } = withoutDeletedOptions(request, database);
      const verdict = guardRow(draft, { ...request, finding, options: database.options, notes });
      if (verdict.status !== "allowed") return verdict;
      try {
        return { status: "added", row: await this.#send(request.key, verdict.row), note };
      } catch (error) {
        this.#tools.logger.warn({ err: error }, "Notion did not confirm a row");
        this.#readAt = Number.NEGATIVE_INFINITY;
        await failures.add(error);
      }
    }
  }

  async #send(key: string, row: GuardedRow): Promise<KnownVendor> {
    const { database, journal, settleMs } = this.#tools;
    const vendor = { name: row.name, phone: row.phone, website: row.website };
    // Should we be killed now, the request may still be on its way: hence twice the usual wait.
    await journal.intend({ key, vendor, settleBy: Date.now() + 2 * settleMs });
    try {
      const created = await database.create(row);
      await journal.markSaved(key, created);
      return created;
    } catch (error) {
      if (failedWith(error, "busy", "auth", "refused")) await journal.discard(key);
      else await journal.intend({ key, vendor, settleBy: Date.now() + settleMs });
      throw error;
    }
  }

  async #settleEarlierSends(key: string, vendor: Identity, giveUpAt: number): Promise<void> {
    for (const intent of await this.#tools.journal.unsettled()) {
      if (intent.key === key || compareVendors(intent.vendor, vendor).verdict !== "different") {
        await this.#settle(intent, giveUpAt);
      }
    }
  }

  async #settle(intent: Intent, giveUpAt: number): Promise<void> {
    const { database, journal, settleMs } = this.#tools;
    for (let pause = settleMs / 24; ; pause *= 2) {
      const lookedAt = Date.now();
      const couldRead = await this.#read().then(
        () => true,
        () => false,
      );
      const finding = couldRead ? database.check(intent.vendor) : undefined;
      if (finding?.verdict === "duplicate" && rowName(finding.match.name) === intent.vendor.name) {
        return journal.markSaved(intent.key, finding.match);
      }
      if (couldRead && lookedAt >= intent.settleBy) return journal.discard(intent.key);
      if (Date.now() >= giveUpAt) {
        throw new Error(
          "Notion has not said whether it saved the row. Trying again is safe: it looks for the row first",
        );
      }
      const due = Math.min(lookedAt < intent.settleBy ? intent.settleBy : giveUpAt, giveUpAt);
      await sleep(Math.max(1, Math.min(pause, due - Date.now())));
    }
  }

  async #readIfStale(): Promise<void> {
    if (this.#unreadable) throw this.#unreadable;
    if (performance.now() - this.#readAt < FRESH_FOR_MS) return;
    try {
      await this.#read();
    } catch (cause) {
      this.#unreadable = new Error(`Nothing was written, as Notion could not be read. ${sentence(messageOf(cause))}`, {
        cause,
      });
      throw this.#unreadable;
    }
  }

  async #read(): Promise<void> {
    const { database, journal } = this.#tools;
    await database.refresh();
    for (const row of await journal.savedSince(Date.now() - QUERY_LAG_MS)) database.remember(row);
    this.#readAt = performance.now();
    this.#unreadable = undefined;
  }

  /** A match in the trash no longer counts, but may have hidden another. */
  async #dedupe(vendor: Identity): Promise<Finding> {
    const { database } = this.#tools;
    const confirmed = new Set<string>();
    for (;;) {
      const finding = database.check(vendor);
      if (finding.verdict === "new" || confirmed.has(finding.match.id)) return finding;
      await database.recheck([finding]);
      confirmed.add(finding.match.id);
    }
  }
}

/** Counts one row's failed sends. A refusal gets a second try because a fresh schema may explain it. */
class Failures {
  readonly #counts = { busy: 0, refused: 0, unknown: 0 };
  #final?: unknown;

  async add(error: unknown): Promise<void> {
    if (failedWith(error, "auth")) throw error;
    const kind = (["busy", "refused"] as const).find((name) => failedWith(error, name)) ?? "unknown";
    this.#counts[kind] += 1;
    if (this.#counts[kind] >= MAX_FAILURES[kind]) this.#final = error;
    // With a Retry-After, the limiter does the waiting.
    else if (failedWith(error, "busy") && error.retryAfterMs === undefined) {
      await sleep(Math.min(125 * 2 ** this.#counts.busy, 4000) * (1 + Math.random()));
    }
  }

  throwIfTooMany(): void {
    if (this.#final) throw this.#final;
  }
}

function withoutDeletedOptions(
  { draft, dropDeletedOptions }: WriteRequest,
  { options }: VendorDatabase,
): { draft: RowDraft; note?: string } {
  const trades = draft.trades.filter((name) => options.trades.includes(name));
  const areas = draft.areas.filter((name) => options.areas.includes(name));
  const dropped = [...draft.trades, ...draft.areas].filter((name) => !trades.includes(name) && !areas.includes(name));
  if (!dropDeletedOptions || dropped.length === 0 || trades.length === 0 || areas.length === 0) return { draft };
  return {
    draft: { ...draft, trades, areas },
    note: `without ${listOf(dropped)}, which Notion no longer has as an option`,
  };
}
