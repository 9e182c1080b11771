import { randomUUID } from "node:crypto";
import { z } from "zod";
import { overruledRows } from "../core/dedupe/finding.js";
import type { RowDraft } from "../core/invariants.js";
import { notesInputSchema } from "../core/notes/notes-input.js";
import { OperatorError } from "../core/operator-error.js";
import { buildWriter } from "../parts.js";
import { findingLine } from "../workflow/describe.js";
import type { WriteOutcome, WriteVendors } from "../workflow/write-vendors.js";
import { EXIT, type ExitCode } from "./exit.js";
import { parseJson } from "./input/parse-json.js";
import { readStdin } from "./input/stdin.js";
import { loadSettings } from "./load-settings.js";
import type { Terminal } from "./terminal.js";
import { APPROVER, withStore } from "./with-store.js";

const optionalText = z
  .string()
  .nullish()
  .transform((text) => text?.trim() || undefined);
const optionNames = z.array(z.string()).max(100);

// Strict, so that a misspelled field is named instead of left out of the row.
const vendorInput = z
  .strictObject({
    name: z.string(),
    phone: z.string(),
    trades: optionNames,
    service_areas: optionNames,
    website: optionalText,
    contact_person: optionalText,
    pricing: optionalText,
    notes: notesInputSchema,
  })
  .transform(
    ({ service_areas, contact_person, ...rest }): RowDraft => ({
      ...rest,
      areas: service_areas,
      contactPerson: contact_person,
    }),
  );

export async function createVendorPage(terminal: Terminal, { addAnyway = false }): Promise<ExitCode> {
  const draft = parseJson(await readStdin(terminal.shell, "create-vendor-page < vendor.json"), vendorInput);
  const { settings, logger } = loadSettings(terminal, ["notion", "database", "general"]);
  const outcome = await withStore(settings, logger, async (parts) => {
    const write = buildWriter(settings, parts);
    const first = await writeOne(write, draft);
    const isOverruled = addAnyway && first.status === "matched" && first.finding.verdict !== "duplicate";
    return isOverruled ? writeOne(write, draft, overruledRows(first.finding)) : first;
  });

  if (outcome.status === "added") {
    terminal.printJson(outcome.row);
    return EXIT.done;
  }
  if (outcome.status !== "matched") throw new OperatorError(`Not added. ${outcome.reason}`);
  const { finding } = outcome;
  terminal.say(`Not added. ${findingLine(finding)}\n${finding.match.url}`);
  if (finding.verdict !== "duplicate") terminal.say("If it is another business, run this again with --add-anyway.");
  return EXIT.alreadyThere;
}

async function writeOne(write: WriteVendors, draft: RowDraft, despite?: string[]): Promise<WriteOutcome> {
  const outcomes: WriteOutcome[] = [];
  await write([{ key: randomUUID(), draft, approvedBy: APPROVER, despite }], (_request, outcome) => {
    outcomes.push(outcome);
  });
  const [outcome] = outcomes;
  if (!outcome) throw new Error("The writer gave no outcome.");
  return outcome;
}
