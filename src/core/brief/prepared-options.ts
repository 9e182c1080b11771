import { LRUCache } from "lru-cache";
import type { AreaContext } from "../places/likeliest-place.js";
import type { Gazetteer } from "../places/place.js";
import { AreaOptions } from "./area-options.js";
import { indexTradeOptions, type TradeOptions } from "./trade-options.js";

// Preparing the options costs far more than reading a brief, and a bot has the same ones from one brief to the next.
// They are kept by their content, so a changed option or remembered place is never read from an old entry.
const KEPT = { max: 8 };

const recentTrades = new LRUCache<string, TradeOptions>(KEPT);
const recentAreas = new WeakMap<Gazetteer, LRUCache<string, AreaOptions>>();

export function preparedTrades(names: string[]): TradeOptions {
  return recall(recentTrades, names, () => indexTradeOptions(names));
}

export function preparedAreas({ gazetteer, areas, memory }: AreaContext, radiusMiles: number): AreaOptions {
  const recent = recentAreas.get(gazetteer) ?? new LRUCache<string, AreaOptions>(KEPT);
  recentAreas.set(gazetteer, recent);
  const prepare = (): AreaOptions => new AreaOptions({ gazetteer, areas: [...areas], memory }, radiusMiles);
  return recall(recent, [areas, memory, radiusMiles], prepare);
}

function recall<T extends object>(recent: LRUCache<string, T>, content: unknown, prepare: () => T): T {
  const key = JSON.stringify(content);
  const prepared = recent.get(key) ?? prepare();
  recent.set(key, prepared);
  return prepared;
}
