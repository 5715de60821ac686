import { ENCLOSURES } from "../../content/columns";
import type { Comparison } from "../../content/comparing/differences";
import { ATTACHMENT_TEXTS, findRow, pathOf, type Content } from "../../content/content";

const COLUMNS: readonly string[] = [
  ...ATTACHMENT_TEXTS,
  ...ENCLOSURES,
  "attachment",
  "siteLocation",
  "siteSafetyPlan",
  "withOther",
  "attachmentPreparer",
];

/** In the place of a column: the mark of a row's 204a as a whole. */
export const WHOLE_ATTACHMENT = "204a";

/** Marks each row whose 204a differs, so that the list shows where to look. */
export function withAttachmentChanges({ differences, gone }: Comparison, content: Content): Comparison {
  const owners = [...differences.keys()].map((path) => {
    const [table, row = "", column = ""] = path.split("/");
    if (table === "supplies") return findRow(content, { table, row })?.cells.owner;
    return table === "resources" && COLUMNS.includes(column) ? row : undefined;
  });
  const marked = new Map(differences);
  for (const row of [...owners, ...gone.supplies.map(({ cells }) => cells.owner)]) {
    if (row) marked.set(pathOf({ table: "resources", row, column: WHOLE_ATTACHMENT }), { kind: "changed", was: "" });
  }
  return { differences: marked, gone };
}
