import type { HistoryEntry } from "../api/events";
import { fieldName, spoken } from "../editor/form/names";
import { isMessageKey, t } from "../i18n";

export interface Telling {
  /** What the person did, without their name. */
  readonly deed: string;
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  readonly quote?: string;
}

/** `nameOf` names another list of the period. */
export function tell(entry: HistoryEntry, nameOf: (list: string) => string): Telling {
  const row = "table" in entry.data ? entry.label || t(`editor.unnamed.${entry.data.table}`) : "";
  switch (entry.type) {
    case "FieldChanged":
      return replaced(fieldName(entry.data.field), entry.data.field, entry.data);
    case "CellChanged": {
      const { column, value } = entry.data;
      if (column === "resource") return { deed: t(value ? "history.linked" : "history.unlinked", { row }) };
      return replaced(t("editor.cellOf", { column: fieldName(column), row }), column, entry.data);
    }
    case "TextChanged":
      return { deed: t("history.wrote", { field: fieldName(entry.data.field) }) };
    case "RowAdded": {
      const { table, movedFrom } = entry.data;
      return {
        deed: movedFrom ? t("history.movedIn", { row, list: nameOf(movedFrom) }) : t("history.added", { table, row }),
      };
    }
    case "RowRemoved": {
      const { table, movedTo } = entry.data;
      return {
        deed: movedTo ? t("history.movedOut", { row, list: nameOf(movedTo) }) : t("history.removed", { table, row }),
      };
    }
    case "AssignmentListCreated":
      return { deed: t(entry.data.carriedFrom ? "history.carried" : "history.created") };
    case "AssignmentListSubmitted":
    case "AssignmentListInitialled":
    case "AssignmentListApproved":
      return { deed: t(`history.${entry.type}`, { role: t(`roles.${entry.data.role}`), version: entry.data.version }) };
    case "AssignmentListReturned":
    case "AssignmentListWithdrawn":
      return { deed: t(`history.${entry.type}`), quote: entry.data.reason };
    case "RevisionIssued":
    case "CorrectionDiscarded":
      return { deed: t(`history.${entry.type}`, { revision: entry.data.revision }) };
    case "ListTied":
      return { deed: t("history.ListTied", { list: nameOf(entry.data.tie.list) }) };
    case "ListUntied":
      return { deed: t("history.ListUntied", { list: nameOf(entry.data.list) }) };
    default: {
      const key = `history.${entry.type}`;
      return { deed: isMessageKey(key) ? t(key, { row }) : entry.type };
    }
  }
}

function replaced(what: string, column: string, { previous, value }: { previous: string; value: string }): Telling {
  const verb = previous === "" ? "filled" : value === "" ? "cleared" : "changed";
  return {
    deed: t(`history.${verb}`, { what }),
    before: previous && spoken(column, previous),
    after: value && spoken(column, value),
  };
}
