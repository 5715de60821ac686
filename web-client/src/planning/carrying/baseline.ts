import type { Content } from "../../content/content";

/** Each period has its own briefing and its own preparers, so these are no difference between two. */
const OWN_CELLS = ["briefed", "attachmentPreparer"];

/** The earlier period's list as something to compare `content` with. */
export function asBaseline(earlier: Content, content: Content): Content {
  const { preparerName, preparerTitle } = content.fields;
  const now = new Map(content.tables.resources.map(({ id, cells }) => [id, cells]));
  const resources = earlier.tables.resources.map(({ id, cells }) => ({
    id,
    cells: Object.fromEntries([
      ...Object.entries(cells).filter(([column]) => !OWN_CELLS.includes(column)),
      ...Object.entries(now.get(id) ?? {}).filter(([column]) => OWN_CELLS.includes(column)),
    ]),
  }));
  const supplies = earlier.tables.supplies.filter(({ cells }) => resources.some(({ id }) => id === cells.owner));
  return {
    ...earlier,
    fields: { ...earlier.fields, preparerName, preparerTitle },
    tables: { ...earlier.tables, resources, supplies },
  };
}
