#!/usr/bin/env node
import { Command } from "commander";
import { messageOf } from "../core/service-error.js";
import { start } from "./start.js";

const program = new Command("vendor-finder");
program
  .command("start")
  .description("run the Slack bot")
  .action(() => start(process.env));

try {
  await program.parseAsync();
  process.exit(0);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
