import type { Command } from "../../src/api/commands";
import type { Overview } from "../../src/api/list";
import { apiPath } from "../../src/api/paths";
import type { Person } from "../stage";

export const period = "day-1";

const LETTERS = Array.from({ length: 26 }, (_, index) => String.fromCharCode(65 + index));
const GROUPS = ["Contingency", "Repair", "Water", "Structure"];
const PLACES = [...LETTERS.map((division) => ({ division })), ...GROUPS.map((group) => ({ group }))];
const GIVEN = ["Ana", "Lee", "Omar", "Joy", "Tomás", "Kai", "Nina"];
const FAMILY = ["Ríos", "Tanaka", "Diallo", "Berg", "Novak", "Shaw", "Quinn", "Okafor", "Ito", "Peña", "Cole"];

const person = (number: number) => `${GIVEN[number % GIVEN.length]} ${FAMILY[number % FAMILY.length]}`;
const phone = (number: number) => `970-555-01${String(number % 100).padStart(2, "0")}`;

/**
 * A day of 30 lists with four engines each, from 101 on Division A. All are approved but the Structure Group's, which
 * has no supervisor, no work and no resources yet. Engine 105 has since been released, and 109 works its last day.
 */
export async function planYesterday(incident: string, planner: Person, commander: Person) {
  const send = (command: Command) => planner.send(incident, command);
  const engines = Array.from({ length: 4 * (PLACES.length - 1) }, (_, index) => 101 + index);
  const roster = engines.map(
    (n) => `E-${n},Engine ${n},ENG3,${person(n)},4,${phone(n)},${n === 109 ? "2026-07-14" : ""}`,
  );
  const csv = ["Request number,Identifier,Type,Leader,Persons,Contact,Last work day", ...roster].join("\n");
  await planner.call("POST", `${apiPath(incident)}/imports/roster`, Buffer.from(csv));

  const times = { from: "2026-07-14T06:00:00-06:00", to: "2026-07-14T18:00:00-06:00" };
  await send({ type: "OpenOperationalPeriod", period, name: "Day 1", ...times });
  await send({
    type: "AddChannel",
    channel: "cmd",
    cells: { name: "Cedar Repeater", function: "Command", rxFrequency: "170.9750" },
  });
  for (const [fact, table, cells] of [
    ["chief", "personnel", { post: "chief", name: "Dana Whitfield", contact: phone(1) }],
    ["command", "communications", { channel: "cmd" }],
    ["medical", "communications", { name: "Medical Unit", primary: phone(2), emergency: "true" }],
    ["safety", "paragraphs", { title: "Safety", text: "Post lookouts before starting work." }],
  ] as const) {
    await send({ type: "AddSharedFact", period, fact, table, cells });
  }

  for (const [index, place] of PLACES.entries()) {
    const list = Object.values(place).join("");
    await send({ type: "CreateAssignmentList", period, list, ...place });
    if (list === "Structure") continue;
    const cards = engines.slice(4 * index, 4 * index + 4).map((n) => ({ resource: `E-${n}` }));
    await send({ type: "PlaceResources", period, toList: list, cards });
    for (const [column, value] of Object.entries({ name: person(index), contact: phone(index + 30) })) {
      await send({
        type: "ChangeCell",
        period,
        list,
        table: "personnel",
        row: "supervisor",
        column,
        previous: "",
        value,
      });
    }
  }
  const staffed = async () =>
    (await planner.get<Overview>(apiPath(incident, period))).lists
      .filter(({ resourceCount }) => resourceCount > 0)
      .map(({ list, version }) => ({ list, version }));
  const text = "Hold and improve the line. Mop up 100 feet in.";
  await send({ type: "CopyText", period, field: "workAssignment", text, toLists: await staffed() });
  const lists = await staffed();
  await send({ type: "SignAssignmentLists", period, kind: "prepared", lists });
  await commander.send(incident, { type: "SignAssignmentLists", period, kind: "approved", lists });
  await send({ type: "SetResourceStatus", resources: ["E-105"], status: "released" });
}
