import type { Block, WallList, WallView } from "../../api/wall";

/** Long enough for someone who glances up now and then, and for a few pages to turn. */
const FRESH_MS = 45_000;

export const isFresh = (time: string, now: number) => now - Date.parse(time) < FRESH_MS;

/** What has just changed on a list. */
export function freshOn(list: WallList, { changes }: WallView, now: number) {
  const own = changes.filter((change) => change.list === list.list && isFresh(change.time, now));
  return {
    any: own.length > 0 || isFresh(list.changed, now),
    row: (row: string) => own.some(({ rows }) => rows.includes(row)),
    block: (block: Block) => own.some(({ what, parts }) => what === block || parts.includes(block)),
  };
}
