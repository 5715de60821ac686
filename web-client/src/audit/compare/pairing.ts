import type { AssignmentList, Table } from "../../api/list";
import { recordOf, TABLES } from "../../content/content";

type Identity<Item> = (item: Item) => string;

/** Each later item's earlier self, by the first of `identities` that both have and agree on. */
function match<Item>(
  earlier: readonly Item[],
  later: readonly Item[],
  identities: readonly Identity<Item>[],
): Map<Item, Item> {
  const selves = new Map<Item, Item>();
  const free = new Set(earlier);
  for (const identity of identities) {
    for (const item of later) {
      const wanted = selves.has(item) ? "" : identity(item);
      const self = wanted === "" ? undefined : [...free].find((each) => identity(each) === wanted);
      if (self === undefined) continue;
      selves.set(item, self);
      free.delete(self);
    }
  }
  return selves;
}

const fold = (...parts: unknown[]) =>
  parts
    .join("\n")
    .replace(/[^\S\n]/g, "")
    .toLowerCase()
    .trimEnd();

/** One list on both sides, or on just one. */
export type Pair =
  | { readonly was: AssignmentList; readonly now?: undefined }
  | { readonly was?: AssignmentList | undefined; readonly now: AssignmentList };

/** Within a period a list is its id. Between periods, which need not share ids, it is first of all its block 3. */
export function pairs(was: readonly AssignmentList[], now: readonly AssignmentList[]): Pair[] {
  const byId: Identity<AssignmentList> = ({ list }) => list;
  const byPlace: Identity<AssignmentList> = (list) => fold(list.division, list.group, list.stagingArea, list.branch);
  const samePeriod = was[0]?.period === now[0]?.period;
  const selves = match(was, now, samePeriod ? [byId] : [byPlace, byId]);
  const kept = new Set(selves.values());
  return [
    ...now.map((list) => {
      const self = selves.get(list);
      return { was: self && !samePeriod ? aligned(self, list) : self, now: list };
    }),
    ...was.filter((list) => !kept.has(list)).map((list) => ({ was: list })),
  ];
}

type AnyRow = { row: string } & Partial<
  Record<"resource" | "identifier" | "post" | "name" | "description" | "title" | "owner", string>
>;

const nameOf: Identity<AnyRow> = (row) =>
  fold(row.identifier ?? row.post ?? row.name ?? row.description ?? row.title ?? "");
const ROW_IDENTITIES: Identity<AnyRow>[] = [
  (row) => `${row.row}/${nameOf(row)}`,
  (row) => row.resource ?? "",
  nameOf,
  (row) => row.row,
];

/** The earlier list with the later one's row ids, so that a resource is compared with itself whatever row it is on. */
function aligned(was: AssignmentList, now: AssignmentList): AssignmentList {
  const ids = recordOf(TABLES, (table) => {
    const selves = match<AnyRow>(was[table], now[table], ROW_IDENTITIES);
    return new Map([...selves].map(([later, earlier]) => [earlier.row, later.row]));
  });
  const idOf = (table: Table, id: string) =>
    ids[table].get(id) ?? (now[table].some(({ row }) => row === id) ? `${id}-earlier` : id);
  const tables = recordOf(TABLES, (table) =>
    was[table].map((row: AnyRow) => ({
      ...row,
      row: idOf(table, row.row),
      ...(row.owner && { owner: idOf("resources", row.owner) }),
    })),
  );
  return { ...was, ...tables } as AssignmentList;
}
