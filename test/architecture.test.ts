import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => ({ path: file.replaceAll(sep, "/"), text: readFileSync(join("src", file), "utf8") }));

/** A file's imports: a folder or top-level file of src, or a package. */
const importsOf = ({ path, text }: (typeof files)[number]) =>
  [...text.matchAll(/(?:from |import\(?\s?)"([^"]+)"/g)].map(([, target]) =>
    target.startsWith(".") ? relative(".", join(dirname(path), target)).split(sep)[0] : `package ${target}`,
  );

const ADAPTER = ["core", "workflow", "net", "log.js", "turns.js"];
const MAY_IMPORT: Record<string, string[]> = {
  core: [],
  net: ["core", "log.js", "turns.js"],
  workflow: ["core", "log.js", "turns.js"],
  notion: ADAPTER,
  places: ADAPTER,
  slack: ADAPTER,
  sources: ADAPTER,
  store: ADAPTER,
};

const importsIn = (folder: string) => [
  ...new Set(files.filter(({ path }) => path.startsWith(`${folder}/`)).flatMap(importsOf)),
];

test.each(Object.entries(MAY_IMPORT))("%s imports only %j", (folder, allowed) => {
  const own = importsIn(folder).filter((target) => !target.startsWith("package "));
  expect(own).toContain("core");
  expect(own.filter((target) => ![folder, ...allowed].includes(target))).toEqual([]);
});

test("core does no I/O, and workflow knows no service's SDK", () => {
  expect(importsIn("core").filter((target) => /node:|undici|pino|slack|notion|libsql/.test(target))).toEqual([]);
  expect(importsIn("workflow").filter((target) => /slack|notion|kysely|libsql|undici/.test(target))).toEqual([]);
});

test("there is one way to write a row, and none to change one", () => {
  const holding = (pattern: RegExp) => files.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
  expect(holding(/pages\.create\(/)).toEqual(["notion/create-page.ts"]);
  expect(holding(/as GuardedRow/)).toEqual(["core/invariants.ts"]);
  expect(holding(/database\.create\(/)).toEqual(["workflow/write-vendors.ts"]);
  expect(holding(/(pages|blocks|dataSources|databases)\.(update|delete|move)\(/)).toEqual([]);
});
