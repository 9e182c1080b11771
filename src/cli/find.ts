import { randomUUID } from "node:crypto";
import type { Brief, ParsedBrief } from "../core/brief/brief.js";
import { briefFrom } from "../core/brief/confirm-brief.js";
import { calendarIn } from "../core/calendar.js";
import { overruledRows } from "../core/dedupe/finding.js";
import { FIXED_VALUES } from "../core/invariants.js";
import { OperatorError } from "../core/operator-error.js";
import { sentence } from "../core/text.js";
import { buildResearch, buildWriter, type Research } from "../parts.js";
import { progressLine } from "../workflow/describe.js";
import { mappingLines } from "../workflow/describe-reading.js";
import { tooLong, tooWide } from "../workflow/limits.js";
import type { Store } from "../workflow/ports.js";
import type { ResearchResult, ShortlistedVendor } from "../workflow/research/result.js";
import { rowFor } from "../workflow/row-for.js";
import type { WriteOutcome, WriteVendors } from "../workflow/write-vendors.js";
import { EXIT, type ExitCode, InputError } from "./exit.js";
import { askBrief } from "./find/ask-brief.js";
import { chooseRows, plainlyNew } from "./find/choose-rows.js";
import { briefLines, summaryLines, tableText, unclearMessage, writtenLine } from "./find/wording.js";
import { loadSettings } from "./load-settings.js";
import { Prompts } from "./prompts.js";
import type { Terminal } from "./terminal.js";
import { APPROVER, withStore } from "./with-store.js";

interface FindFlags {
  yes?: boolean;
  approve?: boolean;
  json?: boolean;
}

type Outcomes = Map<ShortlistedVendor, WriteOutcome>;

export async function find(terminal: Terminal, text: string, flags: FindFlags): Promise<ExitCode> {
  const tooMuch = tooLong(text);
  if (tooMuch) throw new InputError(tooMuch);
  const { settings, logger } = loadSettings(terminal, ["notion", "database", "providers", "research", "general"]);
  const prompts =
    terminal.isInteractive && !flags.yes ? new Prompts(terminal, "Stopped. Nothing was added.") : undefined;

  return withStore(settings, logger, async (parts) => {
    const research = buildResearch(settings, parts);
    try {
      const { places } = research;
      const parsed = await places.readBrief(text);
      const brief = prompts
        ? await askBrief(parsed, { prompts, places, options: parts.database.options })
        : briefAsTyped(parsed, flags, terminal);
      const result = await search(brief, { research, store: parts.store, terminal });
      showResult(brief, result, flags, terminal);

      const approved = await approvedAmong(result.shortlist, flags, prompts);
      const today = calendarIn(settings.general.timeZone)();
      const outcomes = await add(approved, { write: buildWriter(settings, parts), today, terminal });
      showOutcomes(brief, result, outcomes, { flags, terminal });
      return hasFailed(result, outcomes) ? EXIT.failed : EXIT.done;
    } finally {
      await research.close();
    }
  });
}

/** With nobody to ask, the text must be clear by itself, and --yes is the confirmation. */
function briefAsTyped(parsed: ParsedBrief, { yes }: FindFlags, terminal: Terminal): Brief {
  const brief = briefFrom(parsed);
  if (!brief) throw new InputError(unclearMessage(parsed));
  terminal.say([...briefLines(brief), ...mappingLines(parsed)].join("\n"));
  if (!yes) throw new InputError("Nothing was searched, as there is no terminal to confirm this in. Add --yes.");
  return brief;
}

async function search(
  brief: Brief,
  { research, store, terminal }: { research: Research; store: Store; terminal: Terminal },
): Promise<ResearchResult> {
  const width = tooWide(brief);
  if (width) throw new InputError(width);
  const spent = await research.budget.refusal();
  if (spent) throw new OperatorError(sentence(spent));
  await store.usage.count("searches");
  return terminal.withStatus("Searching…", (update) =>
    research.runSearch({
      brief,
      alreadyShown: [],
      onProgress: (sources) => update(`Searching… ${sources.map(progressLine).join(", ")}`),
      // Evidence is kept for "Find more", which only Slack has.
      saveEvidence: async () => {},
    }),
  );
}

function showResult(brief: Brief, result: ResearchResult, { json }: FindFlags, terminal: Terminal): void {
  if (!json && result.shortlist.length > 0) {
    terminal.say("");
    terminal.print(tableText(result.shortlist, terminal.widthOf("stdout")));
  }
  terminal.say(["", ...summaryLines(brief, result)].join("\n"));
}

async function approvedAmong(
  shortlist: ShortlistedVendor[],
  { approve }: FindFlags,
  prompts: Prompts | undefined,
): Promise<ShortlistedVendor[]> {
  if (approve) return plainlyNew(shortlist);
  return prompts ? chooseRows(shortlist, prompts) : [];
}

async function add(
  approved: ShortlistedVendor[],
  { write, today, terminal }: { write: WriteVendors; today: string; terminal: Terminal },
): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  if (approved.length === 0) return outcomes;
  const requests = approved.map((vendor) => ({
    ...rowFor(vendor.candidate, today),
    key: randomUUID(),
    approvedBy: APPROVER,
    despite: overruledRows(vendor.finding),
    vendor,
  }));
  await terminal.withStatus("Adding to Notion…", () =>
    write(requests, ({ vendor }, outcome) => void outcomes.set(vendor, outcome)),
  );
  return outcomes;
}

function showOutcomes(
  brief: Brief,
  { shortlist, summary }: ResearchResult,
  outcomes: Outcomes,
  { flags, terminal }: { flags: FindFlags; terminal: Terminal },
): void {
  terminal.say("");
  if (flags.json) {
    const vendors = shortlist.map((vendor) => ({
      ...vendor.candidate,
      dedupe: vendor.finding,
      outcome: outcomes.get(vendor),
    }));
    const { dropped, sources, paidCalls, timedOut } = summary;
    terminal.printJson({ brief, vendors, dropped, sources, paidCalls, timedOut });
  }
  for (const [vendor, outcome] of outcomes) {
    if (flags.json) terminal.say(writtenLine(vendor, outcome));
    else terminal.print(writtenLine(vendor, outcome));
  }
  const hasAdded = [...outcomes.values()].some(({ status }) => status === "added");
  terminal.say(
    hasAdded ? `New rows are ${FIXED_VALUES.screeningStatus}, and ready for your screening.` : "Nothing was added.",
  );
}

/** A script must be able to tell "nobody passed" from "no source could be asked". */
function hasFailed({ summary }: ResearchResult, outcomes: Outcomes): boolean {
  const hasAnswer = summary.sources.some(({ status }) => status === "answered");
  return !hasAnswer || [...outcomes.values()].some(({ status }) => status === "failed" || status === "refused");
}
