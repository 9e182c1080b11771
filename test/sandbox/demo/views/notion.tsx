/** @jsxRuntime automatic */
import { Fragment, type ReactElement } from "react";
import { plural } from "../../../../src/core/text.js";
import type { NotionStandIn, PlainRow } from "../../notion/index.js";
import { SimulatedLink } from "./links.js";

const COLUMNS = ["Trade", "Service Area", "Phone", "Source", "Screening Status"];
const DETAILS = ["Website", "Contact Person", "Most Recent Pricing", "Status", "Priority (1-4)"];

interface CellProps {
  notion: NotionStandIn;
  row: PlainRow;
  property: string;
}

function Cell({ notion, row, property }: CellProps) {
  const values = [row[property] ?? []].flat().map(String);
  const { type, options = [] } = notion.schema()[property] ?? {};
  if (type === "rich_text") {
    return notion.textRuns(row.id, property).map(({ text, url }, position) => {
      const key = `${position} ${text}`;
      return <Fragment key={key}>{url ? <SimulatedLink href={url}>{text}</SimulatedLink> : text}</Fragment>;
    });
  }
  return values.map((value) => (
    <span key={value} className={options.includes(value) ? `tag color-${options.indexOf(value) % 5}` : undefined}>
      {type === "url" ? <SimulatedLink href={value}>{value}</SimulatedLink> : value}
    </span>
  ));
}

const titleOf = (row: PlainRow) => [row.icon, row["Vendor Name"]].filter(Boolean).join(" ");

function RowView({ notion, row, shown }: Omit<CellProps, "property"> & { shown: boolean }) {
  return (
    <tr className={row.createdByBot ? "added" : undefined} aria-current={shown}>
      <th scope="row">
        <SimulatedLink href={row.url}>{titleOf(row)}</SimulatedLink>
      </th>
      {COLUMNS.map((property) => (
        <td key={property}>
          <Cell notion={notion} row={row} property={property} />
        </td>
      ))}
    </tr>
  );
}

function PageView({ notion, row }: Omit<CellProps, "property">) {
  return (
    <div>
      <h3>{titleOf(row)}</h3>
      <dl>
        {["Notes", ...DETAILS]
          .filter((property) => String(row[property] ?? ""))
          .map((property) => (
            <div key={property} data-property={property}>
              <dt>{property}</dt>
              <dd>
                <Cell notion={notion} row={row} property={property} />
              </dd>
            </div>
          ))}
      </dl>
    </div>
  );
}

/** The table, newest row first, and beside it the row at `shownUrl` or else the newest that the bot added. */
export function notionRegions(notion: NotionStandIn, shownUrl: string | undefined): Record<string, ReactElement[]> {
  const rows = notion.rows().reverse();
  const shown = rows.find(({ url }) => url === shownUrl) ?? rows.find(({ createdByBot }) => createdByBot);
  const hint = <p key="hint">The vendors you approve arrive here, with their Notes.</p>;
  return {
    "notion-count": [<span key="count">{plural(rows.length, "row")}</span>],
    "notion-columns": ["Vendor Name", ...COLUMNS].map((name) => <th key={name}>{name}</th>),
    "notion-rows": rows.map((row) => <RowView key={row.id} notion={notion} row={row} shown={row === shown} />),
    "notion-page": [shown ? <PageView key="page" notion={notion} row={shown} /> : hint],
  };
}
