import { setTimeout } from "node:timers/promises";
import type { Connection } from "./Connection.js";
import type { Contender, Editor, Period } from "./contender.js";
import { Deliveries } from "./Deliveries.js";
import type { Muster } from "./Muster.js";
import { settle } from "./settle.js";

export interface Load {
  editors: number;
  ofPeriod: number;
  ofOneList: number;
}

export const ROOM: Load = { editors: 20, ofPeriod: 50, ofOneList: 0 };
export const CAMP: Load = { editors: 50, ofPeriod: 10, ofOneList: 1000 };
export const CROWD: Load = { editors: 50, ofPeriod: 0, ofOneList: 5000 };

/** Its one viewer checks that every edit was published. */
export const CEILING: Load = { editors: 50, ofPeriod: 1, ofOneList: 0 };

/** Run unpaced, it makes many small commits, as the paced loads do. */
export const FEW: Load = { editors: 2, ofPeriod: 5, ofOneList: 0 };

const AT_ONCE = 50;
const GAP_MS = 200;
const LEAD_IN_MS = 2000;

/** About 6 MB of events: more than the system buffers for a socket, and less than Muster then queues for it. */
const EDITS_TO_FILL_BUFFERS = 12_000;

/** The ms from each edit to its last viewer. `meanwhile` is called while all are still connected. */
export async function paced(
  contender: Contender,
  load: Load,
  seconds: number,
  meanwhile?: () => void,
): Promise<number[]> {
  const { deliveries, editors, close } = await gather(contender, load);
  const start = performance.now();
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
  close();
  return deliveries.latencies;
}

/** Edits a second, with each editor sending as soon as it is acknowledged. */
export async function unpaced(contender: Contender, load: Load, seconds: number): Promise<number> {
  const { deliveries, editors, close } = await gather(contender, load);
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
  close();
  return rate;
}

/** Viewers of the whole incident who have stopped reading, and whose buffers are full. */
export async function stalledViewers(muster: Muster, count: number): Promise<Connection[]> {
  const editors = await editorsOf(await muster.open(CEILING.editors), CEILING.editors);
  const viewers = await Promise.all(Array.from({ length: count }, () => muster.follow({}, () => undefined)));
  viewers.forEach((viewer) => viewer.stall());
  await Promise.all(
    editors.map(async (editor) => {
      for (let edit = 0; edit < EDITS_TO_FILL_BUFFERS / CEILING.editors; edit++) await editor.type();
      editor.close();
    }),
  );
  return viewers;
}

/** Opens a period, connects everyone, and waits for the machine to be idle. */
async function gather(contender: Contender, load: Load) {
  const period = await contender.open(load.editors);
  const deliveries = new Deliveries(load.editors);
  const viewers = await viewersOf(period, load, deliveries);
  const editors = await editorsOf(period, load.editors);
  await settle();
  return { deliveries, editors, close: () => [...viewers, ...editors].forEach((party) => party.close()) };
}

async function viewersOf(period: Period, load: Load, deliveries: Deliveries): Promise<Connection[]> {
  const lists = [
    ...Array.from({ length: load.ofPeriod }, () => undefined),
    ...Array.from({ length: load.ofOneList }, (_, viewer) => viewer % load.editors),
  ];
  const viewers: Connection[] = [];
  for (let from = 0; from < lists.length; from += AT_ONCE) {
    const joining = lists.slice(from, from + AT_ONCE).map((list) => period.viewer(list, deliveries.viewer(list)));
    viewers.push(...(await Promise.all(joining)));
  }
  return viewers;
}

function editorsOf(period: Period, count: number): Promise<Editor[]> {
  return Promise.all(Array.from({ length: count }, (_, list) => period.editor(list)));
}
