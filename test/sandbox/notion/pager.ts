import { LRUCache } from "lru-cache";
import { z } from "zod";
import { invalid } from "./errors.js";
import { newId } from "./workspace.js";

export const paging = { start_cursor: z.string().nullish(), page_size: z.int().min(1).max(100).default(100) };

/** Pages through a result that is worked out once, so that the thousandth page costs no more than the second. */
export function createPager<Item>() {
  const cursors = new LRUCache<string, { items: Item[]; offset: number; capped: boolean }>({ max: 1000 });

  return (request: { start_cursor?: string | null; page_size: number }, find: () => Item[], cap = Infinity) => {
    const start = () => {
      const items = find();
      return { items: items.slice(0, cap), offset: 0, capped: items.length > cap };
    };
    const place = request.start_cursor ? cursors.get(request.start_cursor) : start();
    if (!place) throw invalid(`The start_cursor provided is invalid: ${request.start_cursor}`);
    const offset = place.offset + request.page_size;
    const next_cursor = offset < place.items.length ? `s:${newId()}:${newId()}` : null;
    if (next_cursor) cursors.set(next_cursor, { ...place, offset });
    const incomplete = { type: "incomplete", incomplete_reason: "query_result_limit_reached" };
    return {
      object: "list",
      results: place.items.slice(place.offset, offset),
      next_cursor,
      has_more: next_cursor !== null,
      type: "page_or_data_source",
      page_or_data_source: {},
      request_status: place.capped && !next_cursor ? incomplete : undefined,
    };
  };
}
