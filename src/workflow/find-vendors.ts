import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Brief, QualityBar } from "../core/brief/brief.js";
import { OperatorError } from "../core/operator-error.js";
import { messageOf } from "../core/service-error.js";
import { optionNamed, plural, sentence } from "../core/text.js";
import { nextTurn } from "../turns.js";
import { showSoon } from "./announce.js";
import type { Background } from "./background.js";
import { sourcesLine } from "./describe.js";
import { tooWide } from "./limits.js";
import type { CallBudget } from "./paid-calls.js";
import type { Messenger, NewSearch, Store, VendorDatabase } from "./ports.js";
import { isIncomplete, type SourceReport } from "./research/result.js";
import type { RunSearch } from "./run-search.js";
import type { Entry, Search } from "./search.js";

/** Sources answer in bunches, and an edit that showed the last of them would only hold up the table. */
const PROGRESS_DELAY_MS = 300;

interface Tools {
  store: Store;
  database: VendorDatabase;
  runSearch: RunSearch;
  budget: CallBudget;
  messenger: Messenger;
  background: Background;
  searchesPerMinute: number;
  logger: Logger;
}

/** Starts searches and sees each to its table or its failure. A search is stored first, so it survives a restart. */
export class Searches {
  readonly #tools: Tools;
  readonly #running = new Set<string>();

  constructor(tools: Tools) {
    this.#tools = tools;
  }

  /** Why this person cannot start this search now, if they cannot. */
  async refusal(requester: string, brief?: Brief): Promise<string | undefined> {
    const reason =
      (brief && (tooWide(brief) ?? this.#outdated(brief))) ??
      (await this.#tooOften(requester)) ??
      (await this.#tools.budget.refusal());
    return reason && sentence(reason);
  }

  /** Returns false when the same confirmation has started a search already. */
  async start(search: NewSearch): Promise<boolean> {
    const { searches, usage } = this.#tools.store;
    const id = await searches.add(search);
    if (!id) return false;
    await usage.count("searches");
    this.#run(id);
    return true;
  }

  /**
   * Carries on from a finished search, for as many again, or at a lower bar for as many as it fell short.
   * Returns a refusal, if any. The budget is none, since what was fetched before costs nothing.
   */
  async findMore(search: Search, requester: string, lowerBar?: QualityBar): Promise<string | undefined> {
    const { state } = search;
    if (!lowerBar && state.status === "done" && !state.summary.canFindMore && !isIncomplete(state.summary)) {
      return "The sources have nobody else who fits this brief. Try a lower bar, or a neighboring area.";
    }
    const refusal = this.#outdated(search.brief) ?? (await this.#tooOften(requester));
    if (refusal) return refusal;
    const brief = lowerBar
      ? { ...shortfall(search.brief, await this.#tools.store.entries.of(search.id)), bar: lowerBar }
      : search.brief;
    const { channel, thread } = search.conversation;
    await this.start({
      origin: `more:${search.id}`,
      requester,
      brief,
      conversation: { channel, thread },
      continues: search,
    });
    showSoon(this.#tools, search.id);
    return undefined;
  }

  async retry(searchId: string): Promise<void> {
    const { searches } = this.#tools.store;
    if (await searches.setState(searchId, "failed", { status: "searching", sources: [] })) this.#run(searchId);
  }

  /** Takes up the searches that a stopped process left unfinished. */
  async resume(): Promise<void> {
    for (const id of await this.#tools.store.searches.running()) this.#run(id);
  }

  /** A stored brief may name an option that has been deleted since, and none of its vendors could then be added. */
  #outdated({ trades, areas }: Brief): string | undefined {
    const { options } = this.#tools.database;
    const gone =
      trades.find((name) => !optionNamed(options.trades, name)) ??
      areas.find(({ name }) => !optionNamed(options.areas, name))?.name;
    return gone && `“${gone}” is no longer an option in Notion. Ask again, with one that is.`;
  }

  async #tooOften(requester: string): Promise<string | undefined> {
    const { store, searchesPerMinute } = this.#tools;
    if ((await store.searches.countSince(requester, Date.now() - 60_000)) < searchesPerMinute) return undefined;
    return `You have started ${plural(searchesPerMinute, "search", "searches")} in a minute, which is the limit. Try again shortly.`;
  }

  #run(id: string): void {
    if (this.#running.has(id)) return;
    this.#running.add(id);
    const searchAndShow = async (): Promise<void> => {
      await nextTurn();
      showSoon(this.#tools, id);
      await this.#search(id).finally(() => this.#running.delete(id));
      showSoon(this.#tools, id);
    };
    this.#tools.background.run("finish the search", searchAndShow, id);
  }

  async #search(id: string): Promise<void> {
    const { store, runSearch, logger } = this.#tools;
    const search = await store.searches.get(id);
    if (search?.state.status !== "searching") return;
    try {
      const result = await runSearch({
        brief: search.brief,
        evidence: await store.searches.evidence(search.seriesId),
        alreadyShown: (await store.entries.ofSeries(search.seriesId)).map(({ candidate }) => candidate),
        onProgress: (sources) => this.#showProgress(id, sources),
        saveEvidence: (evidence) => store.searches.saveEvidence(search.seriesId, evidence),
      });
      const { sources } = result.summary;
      if (result.shortlist.length === 0 && sources.every(({ status }) => status === "failed")) {
        throw new OperatorError(`No source answered. ${sourcesLine(result.summary)}`);
      }
      await store.searches.finish(search, result);
      logger.info({ shown: result.shortlist.length, paidCalls: result.summary.paidCalls }, "search done");
    } catch (error) {
      logger.error({ err: error }, "search failed");
      await store.searches.setState(id, "searching", { status: "failed", reason: sentence(messageOf(error)) });
    }
  }

  #showProgress(id: string, sources: SourceReport[]): void {
    const { store, messenger, background } = this.#tools;
    const saveAndShow = async (): Promise<void> => {
      await store.searches.setState(id, "searching", { status: "searching", sources });
      await sleep(PROGRESS_DELAY_MS);
      await messenger.show(id);
    };
    background.run("show progress", saveAndShow, id);
  }
}

/** The brief for what a search did not find. */
function shortfall(brief: Brief, entries: Entry[]): Brief {
  const found = entries.filter(({ finding }) => finding.verdict === "new").map(({ candidate }) => candidate);
  const perTrade = Object.entries(brief.tradeCounts)
    .map(([trade, count]) => [trade, count - found.filter(({ trades }) => trades.includes(trade)).length] as const)
    .filter(([, missing]) => missing > 0);
  if (perTrade.length === 0) return { ...brief, tradeCounts: {}, count: Math.max(1, brief.count - found.length) };
  const count = perTrade.reduce((sum, [, missing]) => sum + missing, 0);
  return { ...brief, count, trades: perTrade.map(([trade]) => trade), tradeCounts: Object.fromEntries(perTrade) };
}
