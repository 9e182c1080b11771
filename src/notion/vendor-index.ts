import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { BriefOptions } from "../core/brief/brief.js";
import { coalesce } from "../core/coalesce.js";
import type { Finding, Identity, KnownVendor } from "../core/dedupe/finding.js";
import { VendorMatcher } from "../core/dedupe/vendor-matcher.js";
import type { GuardedRow } from "../core/invariants.js";
import { failedWith } from "../core/service-error.js";
import type { VendorDatabase } from "../workflow/ports.js";
import type { Notion } from "./client.js";
import { createPage } from "./create-page.js";
import { readSchema } from "./find-schema.js";
import { identityColumns, isInTrash, readRows } from "./read-rows.js";
import type { Schema } from "./schema.js";

/** Edit times are cut to the minute, and a row can show up in queries a little after its time. */
const OVERLAP_MS = 3 * 60_000;
const YIELD_MS = 250;

/** The Vendor Database, with every row's name, phone and website kept in memory for dedupe. */
export class VendorIndex implements VendorDatabase {
  readonly #notion: Notion;
  readonly #logger: Logger;
  readonly #matcher = new VendorMatcher();
  /** When each row was last known to exist, by `performance.now()`. */
  readonly #seenAt = new Map<string, number>();
  #schema: Schema;
  /** Present once all rows have been read: from which columns, and up to when by Notion's clock. */
  #read?: { columns: string; until: number };

  constructor(notion: Notion, schema: Schema, logger: Logger) {
    this.#notion = notion;
    this.#schema = schema;
    this.#logger = logger;
  }

  get about(): VendorDatabase["about"] {
    return { title: this.#schema.title, url: this.#schema.url, rows: this.#read && this.#seenAt.size };
  }

  get options(): BriefOptions {
    const { trades, areas } = this.#schema.properties;
    return { trades: trades.options.map(({ name }) => name), areas: areas.options.map(({ name }) => name) };
  }

  check(vendor: Identity): Finding {
    if (!this.#read) throw new Error("The Vendor Database has not been read, so no vendor can be called new.");
    return this.#matcher.check(vendor);
  }

  readonly refresh = coalesce(async () => {
    const read = this.#read;
    const before = this.#schema;
    const [schema, changes] = await Promise.allSettled([
      this.#refreshSchema(),
      read && this.#readRows(before, new Date(read.until - OVERLAP_MS)),
    ]);
    if (schema.status === "rejected") throw schema.reason;
    // A replaced Phone or Name column changes every row without touching its edit time.
    if (read?.columns !== columnsOf(this.#schema)) return this.reload();
    if (changes.status === "rejected") throw changes.reason;
    read.until = changes.value ?? read.until;
  });

  readonly #refreshSchema = coalesce(async () => {
    this.#schema = await readSchema(this.#notion.client, this.#schema.dataSourceId);
  });

  readonly reload = coalesce(async () => {
    const schema = this.#schema;
    const started = performance.now();
    const until = await this.#readRows(schema);
    for (const [id, seenAt] of this.#seenAt) if (seenAt < started) this.#forget(id);
    if (this.#read?.columns !== columnsOf(schema)) this.#read = { columns: columnsOf(schema), until };
    this.#logger.info({ rows: this.#seenAt.size }, "read the whole Vendor Database");
  });

  async recheck(findings: Finding[]): Promise<void> {
    const ids = new Set(findings.flatMap((finding) => (finding.verdict === "new" ? [] : [finding.match.id])));
    await Promise.all([...ids].map((id) => this.#recheckRow(id)));
  }

  remember(row: KnownVendor): void {
    if (!this.#seenAt.has(row.id)) this.#keep(row);
  }

  async create(row: GuardedRow): Promise<KnownVendor> {
    const created = await createPage(this.#notion.client, this.#schema, row);
    this.#keep(created);
    return created;
  }

  /** Returns the time at which it began. */
  async #readRows(schema: Schema, editedSince?: Date): Promise<number> {
    const began = this.#notion.now();
    const isBackground = !editedSince && this.#read?.columns === columnsOf(schema);
    let count = 0;
    for await (const row of readRows(this.#notion.client, schema, editedSince)) {
      this.#keep(row);
      count += 1;
      // Between pages, leave the request budget to people who are waiting.
      if (isBackground && count % 100 === 0) await this.#yield();
    }
    return began;
  }

  async #yield(): Promise<void> {
    do await sleep(YIELD_MS, undefined, { ref: false });
    while (this.#notion.isBacklogged());
  }

  async #recheckRow(id: string): Promise<void> {
    try {
      if (await isInTrash(this.#notion.client, id)) this.#forget(id);
    } catch (error) {
      this.#logger.warn({ err: error }, "could not recheck a row, so it still counts");
      // "Not found" may mean deleted for good, or no longer shared. Only a full read tells which.
      if (failedWith(error, "refused")) this.reload().catch((err) => this.#logger.warn({ err }, "could not reload"));
    }
  }

  #keep(row: KnownVendor): void {
    this.#matcher.set(row);
    this.#seenAt.set(row.id, performance.now());
  }

  #forget(id: string): void {
    this.#matcher.delete(id);
    this.#seenAt.delete(id);
  }
}

function columnsOf(schema: Schema): string {
  return identityColumns(schema).join();
}
