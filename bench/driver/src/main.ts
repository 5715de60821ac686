import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Contender } from "./contender.js";
import { startMongod } from "./mongod.js";
import { Muster } from "./Muster.js";
import { plot, quantile, rounded, type Panel } from "./plot.js";
import { ShareDb } from "./ShareDb.js";
import { CAMP, CEILING, CROWD, FEW, paced, ROOM, stalledViewers, unpaced } from "./workloads.js";

const { values: options } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    seconds: { type: "string", default: "10" },
    plot: { type: "string" },
  },
});
const seconds = Number(options.seconds);
const p99 = (latencies: number[]) => quantile(latencies, 0.99);
const spread = (latencies: number[]) =>
  `median ${rounded(quantile(latencies, 0.5))} ms, p99 ${rounded(p99(latencies))} ms`;

const RACES = new Map<string, (contender: Contender) => Promise<number>>([
  ["room: p99 to the last viewer, ms", async (contender) => p99(await paced(contender, ROOM, seconds))],
  ["camp: p99 to the last viewer, ms", async (contender) => p99(await paced(contender, CAMP, seconds))],
  ["ceiling: edits a second", (contender) => unpaced(contender, CEILING, seconds / 2)],
]);

/** The contenders take turns, so that a slow minute of the machine falls on all alike. The first is the yardstick. */
async function race(contenders: Contender[]): Promise<Panel[]> {
  for (const contender of contenders) {
    await unpaced(contender, CEILING, 1.5 * seconds);
    // The JVM compiles the path of a commit only after some 15,000 of them.
    for (let period = 0; period < 5; period++) await unpaced(contender, FEW, 1.5 * seconds);
  }
  const panels: Panel[] = [];
  for (const [title, run] of RACES) {
    const bars = contenders.map((contender) => ({ contender, label: contender.name, rounds: [] as number[] }));
    for (let round = 0; round < Number(options.rounds); round++) {
      for (const { contender, rounds } of bars) rounds.push(await run(contender));
    }
    const yardstick = quantile(bars[0]?.rounds ?? [], 0.5);
    console.log(title);
    for (const { label, rounds } of bars) {
      const median = quantile(rounds, 0.5);
      const ratio = (median / yardstick).toFixed(2);
      console.log(`  ${label}: ${rounded(median)}, ratio ${ratio} (rounds: ${rounds.map(rounded).join("; ")})`);
    }
    panels.push({ title, bars });
  }
  return panels;
}

async function strain(muster: Muster): Promise<void> {
  console.log(`room: ${spread(await paced(muster, ROOM, 2 * seconds))}`);
  const stalled = await stalledViewers(muster, 10);
  console.log(`room, beside 10 viewers who read nothing: ${spread(await paced(muster, ROOM, 2 * seconds))}`);
  stalled.forEach((viewer) => viewer.close());

  let heap = 0;
  const latencies = await paced(muster, CROWD, seconds, () => (heap = muster.heapInUse()));
  console.log(`5,000 viewers: ${spread(latencies)}, ${rounded(heap)} MB of heap in use`);
}

const folder = mkdtempSync(join(tmpdir(), "muster-bench-"));
process.on("SIGINT", () => process.exit(130));
process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

const mongod = await startMongod(join(folder, "mongod"));
console.log(`MongoDB ${mongod.version}, Node.js ${process.version}`);
const onSqlite = await Muster.start("Muster on SQLite", ["--data", join(folder, "data")]);
const contenders = [
  await ShareDb.start(`${mongod.uri}/sharedb`),
  await Muster.start("Muster on MongoDB", ["--mongo", `${mongod.uri}/muster`, "--key-file", join(folder, "key")]),
  onSqlite,
];
const panels = await race(contenders);
if (options.plot) writeFileSync(options.plot, plot(panels));
await strain(onSqlite);
for (const contender of contenders) await contender.stop();
await mongod.child.stop();
