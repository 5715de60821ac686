import type { Changed } from "../../content/comparing/changed";
import { Changes } from "../../content/comparing/Changes";
import { spoken, unnamed } from "../../content/names";
import { Badge } from "../../design/Badge";
import { Checkbox } from "../../design/fields";
import { t } from "../../i18n";
import { fieldName, listName } from "../../i18n/names";
import type { Alike } from "./updates";

/** One change of the preview, with the lists that it would be made on. */
export function UpdateLine({
  update,
  lists,
  ticked,
  onTick,
}: Alike & { ticked: boolean; onTick: (ticked: boolean) => void }) {
  const { source, action, table, label } = update;
  const changes = update.changes.map(({ column, previous, value }): Changed => ({
    kind: column === "text" ? "text" : "value",
    what: fieldName(column),
    was: previous && spoken(column, previous),
    now: value && spoken(column, value),
  }));
  return (
    <li>
      <Checkbox checked={ticked} onChange={onTick}>
        <strong>{t("facts.update.action", { action, name: label || unnamed(table) })}</strong>{" "}
        <Badge>{t(`facts.source.${source}`)}</Badge>
      </Checkbox>
      <Changes changes={changes} />
      <p className="muted small">
        {t("facts.update.on", { count: lists.length, names: lists.map(listName).join(", ") })}
      </p>
    </li>
  );
}
