#!/usr/bin/env node
import { run } from "./program.js";

// A reader such as `head` may stop early, which is no reason to leave a batch of writes half done.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

const exitCode = await run(process.argv.slice(2), process);
// Idle connections would keep the process alive, so it is ended, but only once a slow pipe has taken everything.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit(exitCode);
