import { expect, test } from "vitest";
import { permissions } from "../../src/slack/permissions.js";

test.each([
  ["a member", undefined, { teamId: "T1" }, true],
  ["an outsider", undefined, { teamId: "T2" }, false],
  ["someone of no known team", undefined, {}, false],
  ["a colleague in a sister workspace", "E1", { teamId: "T2", enterpriseId: "E1" }, true],
  ["a colleague whose team is the organization", "E1", { teamId: "E1" }, true],
  ["someone from another organization", "E1", { teamId: "T2", enterpriseId: "E2" }, false],
])("%s", (_who, enterpriseId, sender, mayApprove) => {
  const { refuseDeciding } = permissions({ name: "Maple", teamId: "T1", enterpriseId }, undefined);
  expect(refuseDeciding({ id: "U1", ...sender }) === undefined).toBe(mayApprove);
});
