import { describe, expect, test } from "vitest";
import { folderWith } from "./run-cli.js";
import { NOTES, NOTES_INPUT, SAVED_AS } from "./samples.js";

const JSON_TEXT = JSON.stringify(NOTES_INPUT, undefined, 2);

describe.each(Object.entries(SAVED_AS))("saved as %s", (_name, save) => {
  test("JSON renders the same Notes", async () => {
    const result = await folderWith().cli(["render-notes"], { input: save(JSON_TEXT) });
    expect(result).toEqual({ code: 0, stdout: `${NOTES}\n`, stderr: "" });
  });

  test("Notes are valid", async () => {
    const { code, stdout } = await folderWith().cli(["validate-notes"], { input: save(NOTES) });
    expect([code, JSON.parse(stdout)]).toEqual([0, { valid: true, problems: [] }]);
  });
});

describe("render-notes", () => {
  test.each([
    ["curly quotes", JSON_TEXT.replace(/"([^"\n]*)"/g, "“$1”").replace("“today”,", "“today” -"), "“today” - and"],
    ["no-break spaces", JSON_TEXT.replace(/^ +/gm, "\u00a0\u00a0"), "“today”, and"],
    ["a key given twice with one value", JSON_TEXT.replace("{", '{"todos": ["Ask for rates"],'), "“today”, and"],
  ])("reads JSON with %s", async (_name, input, review) => {
    const { stdout } = await folderWith().cli(["render-notes"], { input });
    expect(stdout).toBe(`${NOTES.replace("“today”, and", review)}\n`);
  });

  test("honors NOTES_RATINGS in .env, whatever else is wrong there", async () => {
    const folder = folderWith({ TZ: "Mars/Olympus" });
    folder.saveEnv("NOTES_RATINGS=Links\nPORT=1\nPORT=2\n");
    const { stdout } = await folder.cli(["render-notes"], { input: NOTES_INPUT });
    expect(stdout).toContain("PLATFORM SIGNAL: See current ratings on Google Maps.\n");
  });

  test.each([
    ["nothing", " \n", /input is empty.*< notes\.json/],
    ["a legacy code page", Buffer.from('{\n"todos": ["Zoë"]}', "latin1"), /Line 2 of the input .* legacy code page/],
    ["a picture", Buffer.from("\0\0\0\x18ftypheic\0\0\0\0"), /not UTF-8 or UTF-16 text/],
    ["rich text", "{\\rtf1\\ansi {}}", /saved as rich text/],
    ["too much", " ".repeat(1_000_001), /over 1 MB/],
    ["a stray comma", '{\n"todos": [],\n}', /not valid JSON on line 3/],
    ["a key given twice", JSON_TEXT.replace('"date"', '"phone": "512-555-0915", "date"'), /"phone" twice/],
    ["a missing part", { ...NOTES_INPUT, todos: undefined }, /todos: is missing/],
    ["a short phone", JSON_TEXT.replace("512-555-0914", "555-0914"), /"555-0914" is not a valid phone/],
    ["terminal escapes", "\x1b[2J\x9b", /not valid JSON/],
    ["deep nesting", "[".repeat(200_000) + "]".repeat(200_000), /not valid JSON|wrong shape/],
    ["quotes without end", `{${"“".repeat(300_000)}`, /not valid JSON/],
  ])("names the cause when given %s", async (_name, input, message) => {
    const { code, stdout, stderr } = await folderWith().cli(["render-notes"], { input });
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
    expect(stderr).toMatch(message);
    expect(stderr.replaceAll("\n", "")).not.toMatch(/\p{Cc}| {4}at /u);
  });

  test("does not wait for typing in a terminal", async () => {
    const { code, stderr } = await folderWith().inTerminal(["render-notes"]).ended;
    expect([code, stderr]).toEqual([2, expect.stringContaining("stdin, which is a terminal here")]);
  });
});

test("validate-notes exits 1 and says what is wrong", async () => {
  const { code, stdout, stderr } = await folderWith().cli(["validate-notes"], { input: NOTES.replace(/TODO.*/, "") });
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual({ valid: false, problems: [expect.stringContaining("TODO section is missing")] });
  expect(stderr).toContain("TODO section is missing");
});

test("validate-notes names a space that only looks right", async () => {
  const input = NOTES.replace("PLATFORM SIGNAL", "PLATFORM\u00a0SIGNAL");
  expect((await folderWith().cli(["validate-notes"], { input })).stderr).toContain("no-break spaces");
});
