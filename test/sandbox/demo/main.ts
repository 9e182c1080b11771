import { parseArgs } from "node:util";
import { z } from "zod";
import { playScript } from "./script.js";
import { startDemo } from "./start-demo.js";

const USAGE = `Usage: npm run demo [-- --script | --serve]
  --script  play one search and approval as text, then exit (the default without a terminal)
  --serve   serve the demo page, on PORT if that is set (the default in a terminal)`;

type Demo = Awaited<ReturnType<typeof startDemo>>;

function wantsPage(): boolean {
  try {
    const { values } = parseArgs({ options: { script: { type: "boolean" }, serve: { type: "boolean" } } });
    return !values.script && Boolean(values.serve || (process.stdin.isTTY && process.stdout.isTTY));
  } catch (cause) {
    throw new Error(USAGE, { cause });
  }
}

async function serveUntilStopped(demo: Demo): Promise<void> {
  const port = z.coerce
    .number()
    .int()
    .min(0)
    .max(65_535)
    .safeParse(process.env.PORT ?? 0).data;
  if (port === undefined) throw new Error(`PORT is "${process.env.PORT}". Set it to a port number, or unset it.`);
  // The script needs no React, and starts sooner without it.
  const { servePage } = await import("./server.js");
  const page = await servePage(demo, port).catch((cause) => {
    throw new Error(`Cannot listen on port ${port} (${cause.code}). Set PORT to another, or unset it.`, { cause });
  });
  console.log(`\nOpen ${page.url} in your browser. Press Ctrl+C to stop.`);
  await new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  await page.close();
}

try {
  const run = wantsPage() ? serveUntilStopped : playScript;
  console.log("Vendor Finder demo. The bot is real; Slack, Notion, the sources and all businesses are simulated.");
  const demo = await startDemo();
  await run(demo).finally(demo.stop);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
