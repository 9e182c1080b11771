import { once } from "node:events";
import { startBot } from "../app.js";
import { type Env, readBotSettings } from "../config.js";
import { createLogger } from "../log.js";

/** Runs the bot until it is told to stop. */
export async function start(env: Env): Promise<void> {
  const settings = readBotSettings(env);
  const logger = createLogger({ level: settings.general.logLevel, secrets: settings.secrets });
  // The Slack SDK throws from an event handler when a token is revoked. Unfinished work is stored, so leaving is safe.
  process.on("uncaughtException", (error) => {
    logger.fatal({ err: error }, "stopping after an unexpected error");
    process.exit(1);
  });
  const bot = await startBot(settings, logger);
  await Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
  logger.info("finishing the work under way, then stopping");
  await bot.stop();
}
