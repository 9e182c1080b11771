import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Settings } from "./config.js";
import { calendarIn } from "./core/calendar.js";
import { createLogger } from "./log.js";
import { buildResearch, buildWriter, openVendorDatabase } from "./parts.js";
import { SlackApi } from "./slack/api.js";
import { connectSlack } from "./slack/connect.js";
import { registerListeners } from "./slack/listeners/index.js";
import { SlackMessenger } from "./slack/messenger.js";
import { permissions } from "./slack/permissions.js";
import { claimForBot, openStore } from "./store/open-store.js";
import { Decisions } from "./workflow/approve-vendors.js";
import { Background } from "./workflow/background.js";
import { Searches } from "./workflow/find-vendors.js";
import { resume } from "./workflow/resume.js";

const RESUME_EVERY_MS = 30_000;
const REFRESH_EVERY_MS = 5 * 60_000;
const RELOAD_EVERY_MS = 30 * 60_000;
/** A large database goes on loading after this, and the first searches wait for it. */
const WARM_UP_MS = 10_000;
/** What is unfinished after this is stored, and the next start takes it up. */
const DRAIN_MS = 25_000;

export interface RunningBot {
  /** In HTTP mode, the port that it listens on. */
  port?: number;
  /** Takes no more requests, finishes those under way, and lets go of the data folder. */
  stop(): Promise<void>;
}

type CleanUp = () => unknown;

export async function startBot(
  settings: Settings,
  logger: Logger = createLogger({ level: settings.general.logLevel, secrets: settings.secrets }),
): Promise<RunningBot> {
  const cleanUps: CleanUp[] = [];
  const stop = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  try {
    return { port: await wire(settings, logger, (cleanUp) => cleanUps.push(cleanUp)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Builds the parts in order. They are stopped in the reverse order. */
async function wire(
  settings: Settings,
  logger: Logger,
  onStop: (cleanUp: CleanUp) => void,
): Promise<number | undefined> {
  const { dataDir, timeZone } = settings.general;
  const calendar = calendarIn(timeZone);
  onStop(claimForBot(dataDir));
  const store = openStore(dataDir, calendar);
  onStop(store.close);

  const api = new SlackApi(settings.slack, logger);
  const [workspace, database] = await Promise.all([api.identify(), openVendorDatabase(settings, logger)]);
  const research = buildResearch(settings, { database, store, logger });
  onStop(research.close);

  const background = new Background(logger);
  const messenger = new SlackMessenger(api, store, logger);
  const shared = { store, database, messenger, background, logger };
  const searches = new Searches({ ...shared, ...research, searchesPerMinute: settings.research.searchesPerMinute });
  const decisions = new Decisions({ ...shared, calendar, write: buildWriter(settings, { database, store, logger }) });
  onStop(() => within(DRAIN_MS, background.idle()));

  const warn = (error: unknown): void => logger.warn({ err: error }, "could not read the Vendor Database");
  const warmUp = (): Promise<unknown> => Promise.all([database.refresh().catch(warn), research.warmUp()]);
  await within(WARM_UP_MS, warmUp());

  const bot = {
    ...shared,
    ...research,
    api,
    searches,
    decisions,
    permissions: permissions(workspace, settings.slack.approvers),
    dailyCallBudget: settings.research.dailyCallBudget,
  };
  const connection = await connectSlack(settings.slack, {
    workspace,
    logger,
    listen: (app) => registerListeners(app, bot),
  });
  onStop(connection.close);

  const takeUpWork = (): void => background.run("take up unfinished work", () => resume(bot));
  takeUpWork();
  onStop(every(RESUME_EVERY_MS, takeUpWork));
  onStop(every(REFRESH_EVERY_MS, warmUp));
  onStop(every(RELOAD_EVERY_MS, () => database.reload().catch(warn)));

  const { mode } = settings.slack.transport;
  logger.info(
    {
      workspace: workspace.name,
      database: database.about.title,
      sources: research.sourceNames,
      mode,
      port: connection.port,
    },
    "Vendor Finder is running",
  );
  return connection.port;
}

function every(ms: number, work: () => unknown): CleanUp {
  const timer = setInterval(work, ms);
  return () => clearInterval(timer);
}

/** Waits for `work`, but no longer than `ms`. */
async function within(ms: number, work: Promise<unknown>): Promise<void> {
  const finished = new AbortController();
  await Promise.race([work, sleep(ms, undefined, { signal: finished.signal }).catch(() => {})]);
  finished.abort();
}
