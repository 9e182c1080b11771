import { startStandIn } from "../stand-in.js";
import { NOTION_TOKEN, notionApi } from "./api.js";
import { colleagueAt, type NewRow } from "./colleague.js";
import { databaseUrl, parentPageJson } from "./objects.js";
import { addVendorProperties, DEFAULT_AREAS, DEFAULT_TRADES } from "./vendor-database.js";
import { addDataSource, addProperty, type DataSource, newDatabase, type Workspace } from "./workspace.js";

export type { NewRow, PlainRow } from "./colleague.js";
export { notionErrors, savedButUnavailable } from "./errors.js";

export interface NotionOptions {
  trades?: string[];
  areas?: string[];
  rows?: NewRow[];
}

export type NotionStandIn = Awaited<ReturnType<typeof startNotion>>;

/** A Notion workspace with one Vendor Database, shared with a connection that may read and insert. */
export async function startNotion({ trades = DEFAULT_TRADES, areas = DEFAULT_AREAS, rows = [] }: NotionOptions = {}) {
  const source = newDatabase("Vendor Database");
  const { database } = source;
  addVendorProperties(source, trades, areas);
  const workspace: Workspace = { databases: [database], rowsById: new Map(), queryLagMs: 0, rowCap: 10_000 };

  const handlesOf = (table: DataSource) => ({
    databaseId: table.database.id,
    databaseUrl: databaseUrl(table.database),
    dataSourceId: table.id,
    title: table.name,
    ...colleagueAt(workspace, table),
  });
  const handles = handlesOf(source);
  handles.addOldRows(rows);

  const standIn = await startStandIn(notionApi(workspace));
  return Object.assign(standIn, handles, {
    env: { NOTION_TOKEN, NOTION_API_URL: standIn.url, VENDOR_DB_ID: database.id },
    /** A page shared with the connection, under which it can create a database. */
    parentPageId: parentPageJson.id,
    parentPageUrl: parentPageJson.url,
    /** The databases made through the API, each with the same handles as the first. */
    createdDatabases: () => workspace.databases.slice(1).flatMap(({ sources }) => sources.map(handlesOf)),
    /** How long a new row stays out of queries and searches. `pages.retrieve` sees it at once. */
    setQueryLag(ms: number) {
      workspace.queryLagMs = ms;
    },
    setRowCap(cap: number) {
      workspace.rowCap = cap;
    },
    unshare() {
      database.shared = false;
    },
    share() {
      database.shared = true;
    },
    /** A further table in the same database: a bare one, or another with the vendor properties. */
    addDataSource(name: string, { vendorProperties = false, first = false } = {}) {
      const added = addDataSource(database, name);
      if (vendorProperties) addVendorProperties(added, trades, areas);
      else addProperty(added, "Name", "title");
      if (first) database.sources = [added, ...database.sources.slice(0, -1)];
      return handlesOf(added);
    },
  });
}
