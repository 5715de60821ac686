import { expect, test } from "vitest";
import type { Permission, Role } from "../../api/incident";
import type { Standing } from "../../api/list";
import { decisionsFor } from "./decisions";

const signed = (kind: string, role: Role, id: string) => ({ signatures: [{ kind, role, by: { id } }] });
const submitted = { status: "submitted", awaiting: ["IC"] };

test.each<[string, Role, object, string[]]>([
  ["a_planner_submits_a_draft", "RESL", {}, ["submit", "withdraw"]],
  ["a_planner_cannot_withdraw_what_is_in_force", "RESL", { revision: 1 }, ["submit", "discard"]],
  ["the_commander_approves_or_returns", "IC", submitted, ["approve", "return", "withdraw"]],
  ["a_chief_initials", "PSC", submitted, ["initial", "withdraw"]],
  ["a_chief_initials_once", "PSC", { ...submitted, ...signed("initialled", "PSC", "me") }, ["withdraw"]],
  [
    "a_second_commander_adds_a_signature",
    "IC",
    { status: "approved", revision: 1, ...signed("approved", "IC", "other") },
    ["countersign", "withdraw"],
  ],
  [
    "a_changed_heading_is_submitted_again",
    "RESL",
    { ...submitted, checks: [{ code: "heading-changed" }] },
    ["submit", "withdraw"],
  ],
  [
    "a_heading_changed_after_approval_is_submitted_again",
    "RESL",
    { status: "approved", revision: 1, checks: [{ code: "heading-changed" }] },
    ["submit"],
  ],
  ["a_withdrawn_list_can_only_be_restored", "IC", { status: "withdrawn", revision: 2 }, ["restore"]],
  ["an_auditor_decides_nothing", "AUDITOR", submitted, []],
])("%s", (_, role, standing, decisions) => {
  const may: Permission[] = role === "AUDITOR" ? ["read"] : ["read", "edit"];
  const draft = { status: "draft", revision: 0, signatures: [], awaiting: [], checks: [] };
  const signer = { roles: [role], may, approvers: ["IC"] as Role[], initiallers: ["PSC", "OSC"] as Role[] };
  const list = { ...draft, ...standing } as unknown as Standing;
  expect(decisionsFor({ ...signer, status: "open" }, "me", list)).toEqual(decisions);
  expect(decisionsFor({ ...signer, status: "closed" }, "me", list)).toEqual([]);
});
