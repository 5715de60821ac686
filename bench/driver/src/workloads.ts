import { setTimeout } from "node:timers/promises";
import type { Connection } from "./Connection.js";
import type { Contender, Editor, Period } from "./contender.js";
import { Deliveries } from "./Deliveries.js";
import type { Muster } from "./Muster.js";

export interface Paced {
  editors: number;
  ofPeriod: number;
  ofOneList: number;
}

export const ROOM: Paced = { editors: 20, ofPeriod: 50, ofOneList: 0 };
export const CAMP: Paced = { editors: 50, ofPeriod: 10, ofOneList: 1000 };
export const CROWD: Paced = { editors: 50, ofPeriod: 0, ofOneList: 5000 };

const CEILING_EDITORS = 50;
const GAP_MS = 200;
const LEAD_IN_MS = 2000;

/** About 6 MB of events: more than the system buffers for a socket, and less than Muster then queues for it. */
const EDITS_TO_FILL_BUFFERS = 12_000;

/** The ms from each edit to its last viewer. `meanwhile` is called while all are still connected. */
export async function paced(
  contender: Contender,
  load: Paced,
  seconds: number,
  meanwhile?: () => void,
): Promise<number[]> {
  const period = await contender.open(load.editors);
  const viewers: Connection[] = [];
  const deliveries = new Deliveries(load.editors);
  for (let viewer = 0; viewer < load.ofPeriod + load.ofOneList; viewer++) {
    const list = viewer < load.ofPeriod ? undefined : viewer % load.editors;
    viewers.push(await period.viewer(list, deliveries.viewer(list)));
  }
  const editors = await editorsOf(period, load.editors);
  const start = performance.now() + 500;
  await Promise.all(
    editors.map(async (editor, list) => {
      for (let edit = 0; edit * GAP_MS < LEAD_IN_MS + seconds * 1000; edit++) {
        // Editors are spread evenly. An edit that waits for the one before it is late by that much.
        const due = start + (edit + list / editors.length) * GAP_MS;
        while (due > performance.now()) await setTimeout(due - performance.now());
        deliveries.sent(list, edit, due - start < LEAD_IN_MS ? null : due);
        await editor.type();
      }
    }),
  );
  await deliveries.complete();
  meanwhile?.();
  [...viewers, ...editors].forEach((party) => party.close());
  return deliveries.latencies;
}

/** Edits a second. One viewer of the period checks that each was published. */
export async function ceiling(contender: Contender, seconds: number): Promise<number> {
  const period = await contender.open(CEILING_EDITORS);
  const deliveries = new Deliveries(CEILING_EDITORS);
  const viewer = await period.viewer(undefined, deliveries.viewer(undefined));
  const editors = await editorsOf(period, CEILING_EDITORS);
  const start = performance.now();
  let edits = 0;
  await Promise.all(
    editors.map(async (editor, list) => {
      for (let edit = 0; performance.now() < start + seconds * 1000; edit++, edits++) {
        deliveries.sent(list, edit, null);
        await editor.type();
      }
    }),
  );
  await deliveries.complete();
  const rate = edits / ((performance.now() - start) / 1000);
  [viewer, ...editors].forEach((party) => party.close());
  return rate;
}

/** Viewers of the whole incident who have stopped reading, and whose buffers are full. */
export async function stalledViewers(muster: Muster, count: number): Promise<Connection[]> {
  const editors = await editorsOf(await muster.open(CEILING_EDITORS), CEILING_EDITORS);
  const viewers = await Promise.all(Array.from({ length: count }, () => muster.follow({}, () => undefined)));
  viewers.forEach((viewer) => viewer.stall());
  await Promise.all(
    editors.map(async (editor) => {
      for (let edit = 0; edit < EDITS_TO_FILL_BUFFERS / CEILING_EDITORS; edit++) await editor.type();
      editor.close();
    }),
  );
  return viewers;
}

function editorsOf(period: Period, count: number): Promise<Editor[]> {
  return Promise.all(Array.from({ length: count }, (_, list) => period.editor(list)));
}
