import { setTimeout } from "node:timers/promises";

const PATIENCE_MS = 30_000;

/** Follows each edit to its last viewer, and fails if any viewer misses one, or gets one twice or out of turn. */
export class Deliveries {
  /** In ms, from when each timed edit was due. */
  readonly latencies: number[] = [];
  private readonly audiences: number[];
  private readonly underWay = new Map<string, { due: number | null; awaiting: number }>();

  constructor(lists: number) {
    this.audiences = new Array<number>(lists).fill(0);
  }

  /** The listener for one more viewer of a list, or of all. */
  viewer(list: number | undefined): (list: number, edit: number) => void {
    this.audiences.forEach((count, each) => (this.audiences[each] = count + Number((list ?? each) === each)));
    const next = new Map<number, number>();
    return (heardOf, edit) => {
      const expected = next.get(heardOf) ?? 0;
      const key = `${heardOf}/${edit}`;
      const delivery = this.underWay.get(key);
      if (edit !== expected || (list ?? heardOf) !== heardOf || !delivery) {
        throw new Error(`A viewer got edit ${key} in place of ${list ?? heardOf}/${expected}`);
      }
      next.set(heardOf, edit + 1);
      if (--delivery.awaiting > 0) return;
      this.underWay.delete(key);
      if (delivery.due !== null) this.latencies.push(performance.now() - delivery.due);
    };
  }

  /** An edit with no due time is checked, but not timed. */
  sent(list: number, edit: number, due: number | null): void {
    this.underWay.set(`${list}/${edit}`, { due, awaiting: this.audiences[list] ?? 0 });
  }

  async complete(): Promise<void> {
    for (const deadline = performance.now() + PATIENCE_MS; this.underWay.size > 0; await setTimeout(10)) {
      if (performance.now() > deadline) throw new Error(`${this.underWay.size} edits never reached every viewer`);
    }
  }
}
