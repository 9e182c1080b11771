import { type Client, iterateAllDataSourceRows } from "@notionhq/client";
import { z } from "zod";
import type { KnownVendor } from "../core/dedupe/finding.js";
import { messageOf, ServiceError } from "../core/service-error.js";
import { parseAnswer } from "./errors.js";
import { notionUrl, type Schema } from "./schema.js";

const pageAnswer = z.object({
  id: z.string(),
  url: z.string().optional(),
  properties: z.record(z.string(), z.looseObject({ id: z.string() })),
});

// None is optional: were the phones left out, every vendor would look new.
const cells = z.object({
  name: z.object({ title: z.array(z.object({ plain_text: z.string() })) }),
  phone: z.object({ phone_number: z.string().nullable() }),
  website: z.object({ url: z.string().nullable() }),
});

/** The ids of the only properties that dedupe needs. */
export function identityColumns({ properties }: Schema): string[] {
  return [properties.name.id, properties.phone.id, properties.website.id];
}

/** Every row, or those edited since a moment, past the cap on one query's results. */
export async function* readRows(client: Client, schema: Schema, editedSince?: Date): AsyncGenerator<KnownVendor> {
  const rows = iterateAllDataSourceRows(client, {
    data_source_id: schema.dataSourceId,
    filter_properties: identityColumns(schema),
    page_size: 100,
    filter: editedSince && {
      timestamp: "last_edited_time",
      last_edited_time: { on_or_after: editedSince.toISOString() },
    },
  });
  try {
    for await (const row of rows) if (row.object === "page") yield toKnownVendor(row, schema);
  } catch (cause) {
    if (cause instanceof ServiceError) throw cause;
    throw new ServiceError("garbled", `Notion's rows could not all be read: ${messageOf(cause)}`, { cause });
  }
}

function toKnownVendor(answer: unknown, schema: Schema): KnownVendor {
  const page = parseAnswer(pageAnswer, answer, "a row");
  const values = Object.values(page.properties);
  const [name, phone, website] = identityColumns(schema).map((column) => values.find(({ id }) => id === column));
  const row = parseAnswer(cells, { name, phone, website }, "a row");
  return {
    id: page.id,
    url: page.url ?? notionUrl(page.id),
    name: row.name.title.map((part) => part.plain_text).join(""),
    phone: row.phone.phone_number ?? undefined,
    website: row.website.url ?? undefined,
  };
}

const trashAnswer = z.object({ in_trash: z.boolean().optional(), is_archived: z.boolean().optional() });

export async function isInTrash(client: Client, pageId: string): Promise<boolean> {
  const page = parseAnswer(trashAnswer, await client.pages.retrieve({ page_id: pageId }), "a row");
  return Boolean(page.in_trash || page.is_archived);
}
