import { request } from "node:http";
import { text } from "node:stream/consumers";
import { rowsOf } from "../e2e/conversation.js";
import type { Received, StandIn } from "../sandbox/stand-in.js";
import { type Bench, DELAYS, type Figure, percentile, seconds, withBot } from "./setting.js";

const RUNS = 5;
const SEARCH_FLOOR_MS = 2 * DELAYS.search + DELAYS.slack;
const APPROVAL_FLOOR_MS = 4 * DELAYS.notion + DELAYS.slack;
const SERPER_ONLY = {
  GOOGLE_PLACES_API_KEY: "",
  YELP_API_KEY: "",
  THUMBTACK_CLIENT_ID: "",
  THUMBTACK_CLIENT_SECRET: "",
  THUMBTACK_UTM_SOURCE: "",
};

function against(figure: string, times: number[], floorMs: number, factor?: number): Figure {
  const median = percentile(times, 0.5);
  const measured = `${seconds(median)}, ${(median / floorMs).toFixed(2)} × floor (slowest ${seconds(Math.max(...times))})`;
  return {
    figure,
    measured,
    ...(factor && { bar: `${factor} × ${seconds(floorMs)}`, holds: median <= factor * floorMs }),
  };
}

async function timeSearches(bench: Bench, brief: string) {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push((await bench.timeSearch(brief)).ms);
  return times;
}

/** Each search is for another trade, so that each has three vendors to add. */
async function timeApprovals({ notion, searchPages, replyTo }: Bench) {
  const times = [];
  for (const trade of ["HVAC", "roofers", "electricians", "handymen", "pest control"]) {
    const pages = await searchPages(`3 ${trade} in Austin`);
    const started = performance.now();
    await replyTo(pages[pages.length - 1], "Approve all new");
    times.push(performance.now() - started);
    if (notion.botRows().length !== 3 * times.length) throw new Error(`Not all three ${trade} were added.`);
  }
  return times;
}

function resend(standIn: StandIn, { method, url, headers, text: body }: Received) {
  const { "content-length": _length, ...kept } = headers;
  const path = url.origin === standIn.url ? url.pathname + url.search : url.href;
  return new Promise<string>((resolve, reject) => {
    request(standIn.url, { method, path, headers: kept }, (response) => resolve(text(response)))
      .on("error", reject)
      .end(body);
  });
}

/** Sends one search's calls to sources and sites again, one after another, then reads every row for each vendor shown. */
async function timeBaseline({ sources, notion, timeSearch }: Bench) {
  const { serper, googlePlaces, yelp, thumbtack, socrata, sites } = sources;
  const standIns = [serper, googlePlaces, yelp, thumbtack, socrata, sites];
  for (const standIn of [...standIns, notion]) standIn.requests.length = 0;
  const { table } = await timeSearch("3 HVAC in Austin");
  const calls = standIns.flatMap((standIn) => standIn.requests.map((received) => () => resend(standIn, received)));
  const query = notion.requests.find(({ url }) => url.pathname.endsWith("/query")) as Received;

  const started = performance.now();
  for (const call of calls) await call();
  for (const _vendor of rowsOf(table)) {
    let start_cursor: string | undefined;
    do
      start_cursor = JSON.parse(await resend(notion, { ...query, text: JSON.stringify({ start_cursor }) })).next_cursor;
    while (start_cursor);
  }
  return { ms: performance.now() - started, calls: calls.length, vendors: rowsOf(table).length };
}

export async function latency(): Promise<Figure[]> {
  const withAll = await withBot({ rows: 2000 }, async (bench) => {
    bench.setDelays(DELAYS);
    const times = await timeSearches(bench, "3 HVAC in Austin");
    const baseline = await timeBaseline(bench);
    const speedUp = baseline.ms / percentile(times, 0.5);
    return [
      against("Submit to table, default brief, every source", times, SEARCH_FLOOR_MS, 1.25),
      {
        figure: `Against the baseline (${baseline.calls} calls, ${baseline.vendors} full reads)`,
        measured: `${speedUp.toFixed(1)} × faster than ${seconds(baseline.ms)}`,
        bar: "10 ×",
        holds: speedUp >= 10,
      },
      against(
        "Submit to table when a look-up by name adds a vendor",
        await timeSearches(bench, "3 plumbers in Austin"),
        SEARCH_FLOOR_MS,
      ),
      against("Approve 3 to thread reply", await timeApprovals(bench), APPROVAL_FLOOR_MS, 1.5),
    ];
  });
  const withSerper = await withBot({ rows: 2000, env: SERPER_ONLY }, async (bench) => {
    bench.setDelays(DELAYS);
    return against(
      "Submit to table, default brief, Serper only",
      await timeSearches(bench, "3 HVAC in Austin"),
      SEARCH_FLOOR_MS,
      1.25,
    );
  });
  return [withSerper, ...withAll];
}
