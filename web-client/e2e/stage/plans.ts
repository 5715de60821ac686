import { apiPath } from "../../src/api/paths";
import type { Roster } from "../../src/api/roster";
import type { Person } from "./people";

const TYPES = ["C,CRW1,Crew", "E,ENG6,Engine", "E,DZR2,Dozer", "O,TFLD,Leader", "A,HE2S,Helicopter"];
const DAY = 86_400_000;

export const period = "day1";

/** For benchmarks: an incident with a roster, and tomorrow's lists filled from it. They are `l1`, `l2` and so on. */
export async function writePlan(admin: Person, size: { resources: number; lists: number; rows: number }) {
  const planner = await admin.addPerson("Rosa Vega");
  const incident = await admin.openIncident("Cedar Fire", [[planner, "RESL"]]);
  const [from, to] = [1, 2].map((days) => new Date(Date.now() + days * DAY).toISOString()) as [string, string];
  await planner.send(incident, { type: "OpenOperationalPeriod", period, from, to, name: "Day 1" });
  const lines = Array.from({ length: size.resources }, (_, n) => {
    const [letter, type, name] = (TYPES[n % TYPES.length] ?? "").split(",");
    return `${letter}-${n + 1},${name} ${n + 1},${type},${1 + (n % 20)},Leader ${n},970-555-0142`;
  });
  const file = ["Request #,Resource Name,Item Code,# Personnel,Leader Name,Cell Phone", ...lines].join("\n");
  await planner.call("POST", `${apiPath(incident)}/imports/roster`, Buffer.from(file));
  const resources = (await planner.get<Roster>(`${apiPath(incident)}/roster`)).resources.map((each) => each.resource);
  for (let n = 0; n < size.lists; n++) {
    const list = `l${n + 1}`;
    const cards = resources
      .filter((_, at) => at % size.lists === n)
      .slice(0, size.rows)
      .map((resource) => ({ resource }));
    await planner.send(incident, { type: "CreateAssignmentList", period, list, division: `D${n + 1}` });
    await planner.send(incident, { type: "PlaceResources", period, toList: list, cards });
  }
  return { planner, incident, resources };
}
