import type { Candidate } from "../core/candidate.js";
import { notesFor } from "../core/notes/notes-for.js";
import type { WriteRequest } from "./write-vendors.js";

/** What to write for a vendor that research checked on `date`. */
export function rowFor(
  candidate: Candidate,
  date: string,
): Pick<WriteRequest, "draft" | "otherPhones" | "dropDeletedOptions"> {
  return {
    draft: {
      name: candidate.name,
      phone: candidate.phone.number,
      trades: candidate.trades,
      areas: candidate.areas,
      website: candidate.website ?? candidate.listings[0]?.url,
      contactPerson: candidate.contactPerson?.name,
      pricing: candidate.pricing?.text,
      notes: notesFor(candidate, date),
    },
    otherPhones: candidate.otherPhones,
    dropDeletedOptions: true,
  };
}
