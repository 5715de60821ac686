import type { BoardEntry, BoardNews, Rack } from "../../api/board";
import { get } from "../../api/http";

/** All that the board is drawn from. Whatever has not changed keeps its identity, and so is not worked out again. */
export interface Stock {
  readonly position: number;
  readonly racks: ReadonlyMap<string, Rack>;
  /** In request-number order. */
  readonly entries: ReadonlyMap<string, BoardEntry>;
}

const { compare } = new Intl.Collator("en", { numeric: true });

function byRequestNumber(a: BoardEntry, b: BoardEntry): number {
  return (
    Number(a.requestNumber === "") - Number(b.requestNumber === "") ||
    compare(a.requestNumber, b.requestNumber) ||
    compare(a.identifier, b.identifier)
  );
}

export function withNews(known: Stock | null, { position, lists, resources }: BoardNews): Stock {
  const racks = new Map(known?.racks);
  for (const rack of lists) racks.set(rack.list, rack);
  if (known && resources.length === 0) return { position, racks, entries: known.entries };
  const merged = new Map(known?.entries);
  for (const entry of resources) merged.set(entry.resource, entry);
  const sorted = [...merged.values()].sort(byRequestNumber);
  return { position, racks, entries: new Map(sorted.map((entry) => [entry.resource, entry])) };
}

export async function readStock(periodPath: string, known: Stock | null): Promise<Stock> {
  return withNews(known, await get<BoardNews>(`${periodPath}/board?since=${known?.position ?? 0}`));
}
