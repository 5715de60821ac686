import type { HistoryEntry } from "../api/events";
import { fieldName, spoken, unnamed } from "../editor/form/names";
import { isMessageKey, t } from "../i18n";
import { formatDayAndTime } from "../time/format";

export interface Telling {
  /** What the person did, without their name. */
  readonly deed: string;
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  readonly quote?: string;
}

/** `nameOf` names another list of the period. */
export function tell(entry: HistoryEntry, nameOf: (list: string) => string, zone: string): Telling {
  const row = "table" in entry.data ? entry.label || unnamed(entry.data.table) : "";
  switch (entry.type) {
    case "FieldChanged":
      return replaced(fieldName(entry.data.field), entry.data.field, entry.data);
    case "CellChanged": {
      const { column, value } = entry.data;
      if (column === "resource") return { deed: t(value ? "history.linked" : "history.unlinked", { row }) };
      if (column === "attachment") return { deed: t(value ? "attachment.ticked" : "attachment.dropped", { row }) };
      return replaced(t("editor.cellOf", { column: fieldName(column), row }), column, entry.data);
    }
    case "TextChanged": {
      const column = fieldName(entry.data.field);
      const field = entry.data.row ? t("editor.cellOf", { column, row: entry.label || unnamed("resources") }) : column;
      return { deed: t("history.wrote", { field }) };
    }
    case "RowAdded": {
      const { table, movedFrom } = entry.data;
      if (table === "supplies") return { deed: t("attachment.supplyAdded", { row }) };
      return {
        deed: movedFrom ? t("history.movedIn", { row, list: nameOf(movedFrom) }) : t("history.added", { table, row }),
      };
    }
    case "RowRemoved": {
      const { table, movedTo } = entry.data;
      if (table === "supplies") return { deed: t("attachment.supplyRemoved", { row }) };
      return {
        deed: movedTo ? t("history.movedOut", { row, list: nameOf(movedTo) }) : t("history.removed", { table, row }),
      };
    }
    case "AssignmentListCreated":
      return { deed: t(entry.data.carriedFrom ? "history.carried" : "history.created") };
    case "AssignmentListSubmitted":
    case "AssignmentListInitialled":
    case "AssignmentListApproved": {
      const deed = t(`history.${entry.type}`, { role: t(`roles.${entry.data.role}`), version: entry.data.version });
      return { deed, quote: statement(entry.data) };
    }
    case "ApprovalRecorded": {
      const { givenBy: name, role, means, version, givenAt } = entry.data;
      const given = { name, role: t(`roles.${role}`), means, version, time: formatDayAndTime(givenAt, zone) };
      return { deed: t("approval.history", given), quote: statement(entry.data) };
    }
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

function statement(signed: { version: number; commanderAbsent?: boolean }): string {
  return signed.commanderAbsent ? t("approval.commanderAbsent") : "";
}

function replaced(what: string, column: string, { previous, value }: { previous: string; value: string }): Telling {
  const verb = previous === "" ? "filled" : value === "" ? "cleared" : "changed";
  return {
    deed: t(`history.${verb}`, { what }),
    before: previous && spoken(column, previous),
    after: value && spoken(column, value),
  };
}
