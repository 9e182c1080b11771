import { z } from "zod";
import { plainValue } from "./cells.js";
import { invalid, parse } from "./errors.js";
import { type DataSource, findProperty, type Row } from "./workspace.js";

type RowTest = (row: Row) => boolean;

const timestamp = z.enum(["created_time", "last_edited_time"]);
const timeField = { created_time: "createdAt", last_edited_time: "editedAt" } as const;
const record = z.record(z.string(), z.unknown());

const timeTests: Record<string, (time: number, given: number) => boolean> = {
  equals: (time, given) => time === given,
  before: (time, given) => time < given,
  after: (time, given) => time > given,
  on_or_before: (time, given) => time <= given,
  on_or_after: (time, given) => time >= given,
};

const textTests: Record<string, (text: string, given: string) => boolean> = {
  equals: (text, given) => text === given,
  does_not_equal: (text, given) => text !== given,
  contains: (text, given) => text.toLowerCase().includes(given.toLowerCase()),
  does_not_contain: (text, given) => !text.toLowerCase().includes(given.toLowerCase()),
  starts_with: (text, given) => text.toLowerCase().startsWith(given.toLowerCase()),
  ends_with: (text, given) => text.toLowerCase().endsWith(given.toLowerCase()),
  is_empty: (text) => text === "",
  is_not_empty: (text) => text !== "",
};

function condition<Test>(tests: Record<string, Test>, value: unknown): [Test, string] {
  const [entry, ...more] = Object.entries(parse(record, value, "body.filter"));
  const test = entry && tests[entry[0]];
  if (!test || more.length > 0) throw invalid(`A filter takes exactly one of ${Object.keys(tests).join(", ")}.`);
  return [test, String(entry[1])];
}

function timestampTest(filter: Record<string, unknown>): RowTest {
  const name = parse(timestamp, filter.timestamp, "body.filter.timestamp");
  const [test, given] = condition(timeTests, filter[name]);
  const time = Date.parse(parse(z.union([z.iso.datetime({ offset: true }), z.iso.date()]), given, "body.filter"));
  return (row) => test(row[timeField[name]], time);
}

function propertyTest(source: DataSource, filter: Record<string, unknown>): RowTest {
  const property = findProperty(source, String(filter.property));
  if (!property) throw invalid(`Could not find property with name or id: ${filter.property}`);
  const given = filter[property.type] ?? (property.type === "title" ? filter.rich_text : undefined);
  if (!given) throw invalid(`database property ${property.type} does not match the filter.`);
  const [test, text] = condition(textTests, given);
  return (row) => test(String(plainValue(property, row.cells[property.id]) ?? ""), text);
}

export function compileFilter(source: DataSource, filter: Record<string, unknown>, depth = 0): RowTest {
  const group = filter.and ?? filter.or;
  if (!group) return "timestamp" in filter ? timestampTest(filter) : propertyTest(source, filter);
  if (depth >= 2) throw invalid("Compound filters nest two levels deep at most.");
  const tests = parse(z.array(record).max(100), group, "body.filter").map((part) =>
    compileFilter(source, part, depth + 1),
  );
  return filter.and ? (row) => tests.every((test) => test(row)) : (row) => tests.some((test) => test(row));
}

export const timestampSort = z.strictObject({ timestamp, direction: z.enum(["ascending", "descending"]) });

export function compileSorts(sorts: z.infer<typeof timestampSort>[]): (a: Row, b: Row) => number {
  return (a, b) => {
    for (const { timestamp, direction } of sorts) {
      const difference = a[timeField[timestamp]] - b[timeField[timestamp]];
      if (difference !== 0) return direction === "ascending" ? difference : -difference;
    }
    return 0;
  };
}
