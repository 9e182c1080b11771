import { Client } from "@notionhq/client";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it, onTestFinished } from "vitest";
import { notionErrors, startNotion } from "../sandbox/notion/index.js";
import { describeReference, readJson } from "./reference-data.js";

/** As published, the response schemas refuse most of Notion's own answers: they forbid extra keys and overlap. */
function loosen(node) {
  if (Array.isArray(node)) return node.map(loosen);
  if (typeof node !== "object" || node === null) return node;
  return Object.fromEntries(
    Object.entries(node)
      .filter(([key, value]) => key !== "additionalProperties" || value !== false)
      .map(([key, value]) => [key === "oneOf" ? "anyOf" : key, loosen(value)]),
  );
}

describeReference("the Notion stand-in against Notion's OpenAPI file", () => {
  it("gives answers that pass the schemas of the full objects", async () => {
    const ajv = new Ajv2020({ strict: false, validateFormats: false });
    ajv.addSchema(loosen(readJson("notion/notion-openapi-2026-03-11.json")), "notion");
    const problems = (pointer, value) => (ajv.validate({ $ref: `notion#/${pointer}` }, value) ? [] : ajv.errors);
    const passes = (schema, value) => expect(problems(`components/schemas/${schema}`, value), schema).toEqual([]);
    const answers = (method, path, value, status = 200) => {
      const pointer = `paths/${path.replaceAll("/", "~1")}/${method}/responses/${status}/content/application~1json/schema`;
      expect(problems(pointer, value), path).toEqual([]);
    };

    const row = { name: "Summit Air", phone: "512-555-0214", website: "https://summit.example", trades: ["HVAC"] };
    const notion = await startNotion({ rows: [row] });
    onTestFinished(notion.close);
    const { NOTION_TOKEN: auth, NOTION_API_URL: baseUrl } = notion.env;
    const client = new Client({ auth, baseUrl, notionVersion: "2026-03-11", logger() {} });
    const table = { data_source_id: notion.dataSourceId };
    const parent = { type: "page_id", page_id: notion.parentPageId };
    const properties = {
      Notes: { rich_text: [{ text: { content: "Site", link: { url: "https://summit.example" } } }] },
      Status: { status: { name: "Not started" } },
      "Screened On": { date: { start: "2026-12-20" } },
    };

    // Each endpoint may also answer with little more than an id, so its own schema would pass nearly anything.
    passes("userObjectResponse", await client.users.me({}));
    passes("databaseObjectResponse", await client.databases.retrieve({ database_id: notion.databaseId }));
    passes("databaseObjectResponse", await client.databases.create({ parent }));
    passes("dataSourceObjectResponse", await client.dataSources.retrieve(table));
    passes("pageObjectResponse", await client.pages.create({ parent: table, icon: { emoji: "🤖" }, properties }));
    passes("pageObjectResponse", await client.pages.retrieve({ page_id: notion.parentPageId }));
    const list = await client.dataSources.query(table);
    expect(list.results).toHaveLength(2);
    for (const page of list.results) passes("pageObjectResponse", page);
    answers("post", "/v1/data_sources/{data_source_id}/query", list);
    answers("post", "/v1/search", await client.search({}));
    const { conflict, internal, unavailable, restricted, rateLimited } = notionErrors;
    for (const { status, body } of [conflict, internal, unavailable, restricted, rateLimited()]) {
      answers("post", "/v1/pages", body, status);
    }
    expect(problems("components/schemas/pageObjectResponse", { object: "page", id: notion.parentPageId })).not.toEqual(
      [],
    );
  });
});
