import { expect, test } from "vitest";
import { runFaults } from "./fault-run.js";
import { STEPS } from "./saboteur.js";

test("under faults and kill -9 at every step, no approval is lost, doubled or unreported", async () => {
  const result = await runFaults({ seed: 1, vendors: 5 * STEPS.length, killEvery: 1 });

  expect(result).toMatchObject({ rows: 5 * STEPS.length, lost: [], doubled: [], unreported: [] });
  expect(Object.keys(result.faults)).toEqual(expect.arrayContaining(STEPS.map((step) => `kill -9 ${step}`)));
}, 300_000);
