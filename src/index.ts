import type { BriefOptions, ParsedBrief } from "./core/brief/brief.js";
import { readBrief } from "./core/brief/read-brief.js";
import { usGazetteer } from "./places/us-gazetteer.js";

export type { BriefOptions, ParsedBrief, QualityBar } from "./core/brief/brief.js";
export { compareVendors } from "./core/dedupe/compare-vendors.js";
export type { Identity } from "./core/dedupe/finding.js";
export type { NotesInput } from "./core/notes/notes-input.js";
export { renderNotes } from "./core/notes/render-notes.js";
export { validateNotes } from "./core/notes/validate-notes.js";
export type { PageFacts } from "./core/site-facts.js";
export { readVendorPage } from "./sources/website/read-vendor-page.js";

/** Reads everyday text as a brief, using only the given options. Words with no sure mapping are left in `unresolved`. */
export function parseBrief(text: string, options: BriefOptions): ParsedBrief {
  return readBrief(text, options, { gazetteer: usGazetteer });
}
