import type { EventData, HistoryEntry } from "../../api/events";
import type { Role, Schedule } from "../../api/incident";
import { unnamed } from "../../content/names";
import { isMessageKey, t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { FACT_SENTENCES } from "../../planning/facts/sentences";
import { WORKSHEET_SENTENCES } from "../../planning/worksheet/sentences";
import { formatDayAndTime, formatSpan } from "../../time/format";
import { replaced, type Kind, type Sentences, type Setting, type Telling } from "./telling";

/** Every type of event, with its kind and its sentence. */
const SENTENCES: Sentences<keyof EventData> = {
  IncidentOpened: ["incident", ({ name }) => ({ deed: t("history.IncidentOpened"), after: name })],
  IncidentChanged: ["incident", (data) => replaced(t("history.incidentField", { field: data.field }), "", data)],
  IncidentClosed: ["incident", ({ note }) => ({ deed: t("history.IncidentClosed"), quote: note })],
  IncidentReopened: ["incident", ({ reason }) => ({ deed: t("history.IncidentReopened"), quote: reason })],
  IncidentImported: ["incident", ({ key }) => ({ deed: t("history.IncidentImported"), quote: key })],
  RoleAssigned: [
    "incident",
    ({ person, role }) => ({ deed: t("history.RoleAssigned", { name: person.name, role: t(`roles.${role}`) }) }),
  ],
  RoleRevoked: [
    "incident",
    ({ person, role }) => ({ deed: t("history.RoleRevoked", { name: person.name, role: t(`roles.${role}`) }) }),
  ],

  OperationalPeriodOpened: [
    "periods",
    ({ schedule }, { zone }) => ({ deed: t("history.OperationalPeriodOpened"), after: scheduled(schedule, zone) }),
  ],
  OperationalPeriodChanged: [
    "periods",
    ({ previous, schedule }, { zone }) => ({
      deed: t("history.OperationalPeriodChanged"),
      before: scheduled(previous, zone),
      after: scheduled(schedule, zone),
    }),
  ],
  ObjectivesChanged: ["periods", (data) => replaced(t("history.objectives"), "", data)],
  ...WORKSHEET_SENTENCES,

  ...FACT_SENTENCES,
  ResourceCheckedIn: [
    "roster",
    ({ entry }) => ({ deed: t("history.ResourceCheckedIn", { row: entry.cells.identifier }) }),
  ],
  RosterEntryChanged: ["roster", rosterChanged],
  RosterImported: [
    "roster",
    ({ file, entries }) => ({ deed: t("history.RosterImported", { count: entries.length }), quote: file }),
  ],

  AssignmentListCreated: ["lists", (data) => ({ deed: t(data.carriedFrom ? "history.carried" : "history.created") })],
  ListImported: ["lists", ({ file }) => ({ deed: t("history.ListImported"), quote: file })],
  AssignmentListWithdrawn: ["lists", ({ reason }) => ({ deed: t("history.AssignmentListWithdrawn"), quote: reason })],
  AssignmentListRestored: ["lists", () => ({ deed: t("history.AssignmentListRestored") })],
  CorrectionDiscarded: ["lists", (data) => ({ deed: t("history.CorrectionDiscarded", data) })],

  TextChanged: [
    "texts",
    (data, { row }) => {
      const column = fieldName(data.field);
      const field = data.row ? t("editor.cellOf", { column, row: row || unnamed("resources") }) : column;
      return { deed: t("history.wrote", { field }) };
    },
  ],
  FieldChanged: ["fields", (data) => replaced(fieldName(data.field), data.field, data)],
  CellChanged: [
    "fields",
    (data, { row }) => {
      const { column, value } = data;
      if (column === "resource") return { deed: t(value ? "history.linked" : "history.unlinked", { row }) };
      if (column === "channel" || column === "source") {
        return { deed: t(value ? "facts.history.linked" : "facts.history.unlinked", { row, column }) };
      }
      if (column === "attachment") return { deed: t(value ? "attachment.ticked" : "attachment.dropped", { row }) };
      return replaced(t("editor.cellOf", { column: fieldName(column), row }), column, data);
    },
  ],

  RowAdded: [
    "rows",
    ({ table, movedFrom }, { row, nameOf }) => {
      if (table === "supplies") return { deed: t("attachment.supplyAdded", { row }) };
      return {
        deed: movedFrom ? t("history.movedIn", { row, list: nameOf(movedFrom) }) : t("history.added", { table, row }),
      };
    },
  ],
  RowRemoved: [
    "rows",
    ({ table, movedTo }, { row, nameOf }) => {
      if (table === "supplies") return { deed: t("attachment.supplyRemoved", { row }) };
      return {
        deed: movedTo ? t("history.movedOut", { row, list: nameOf(movedTo) }) : t("history.removed", { table, row }),
      };
    },
  ],
  RowReordered: ["rows", (_, { row }) => ({ deed: t("history.RowReordered", { row }) })],
  RowRestored: ["rows", (_, { row }) => ({ deed: t("history.RowRestored", { row }) })],
  ListTied: ["rows", ({ tie }, { nameOf }) => ({ deed: t("history.ListTied", { list: nameOf(tie.list) }) })],
  ListUntied: ["rows", ({ list }, { nameOf }) => ({ deed: t("history.ListUntied", { list: nameOf(list) }) })],

  CommentAdded: [
    "comments",
    ({ block, text }) => ({ deed: t("comments.added", { block: t(`comments.block.${block}`) }), quote: text }),
  ],
  CommentAnswered: ["comments", ({ text }) => ({ deed: t("comments.answered"), quote: text })],
  CommentResolved: ["comments", () => ({ deed: t("comments.resolved") })],
  CommentReopened: ["comments", () => ({ deed: t("comments.reopened") })],

  AssignmentListSubmitted: ["signing", (data) => signed("AssignmentListSubmitted", data)],
  AssignmentListInitialled: ["signing", (data) => signed("AssignmentListInitialled", data)],
  AssignmentListApproved: ["signing", (data) => signed("AssignmentListApproved", data)],
  ApprovalRecorded: [
    "signing",
    (data, { zone }) => {
      const { givenBy: name, role, means, version, givenAt } = data;
      const given = { name, role: t(`roles.${role}`), means, version, time: formatDayAndTime(givenAt, zone) };
      return { deed: t("approval.history", given), quote: statement(data) };
    },
  ],
  RevisionIssued: ["signing", (data) => ({ deed: t("history.RevisionIssued", data) })],
  AssignmentListReturned: ["signing", ({ reason }) => ({ deed: t("history.AssignmentListReturned"), quote: reason })],
  RevisionAcknowledged: ["receipts", (data) => ({ deed: t("receipts.history.acknowledged", data) })],
  RevisionPassedOn: [
    "receipts",
    (data, { zone }) => ({
      deed: t("receipts.history.passedOn", { ...data, time: formatDayAndTime(data.passedAt, zone) }),
    }),
  ],
  ReceiptRetracted: ["receipts", (data) => ({ deed: t("receipts.history.retracted", data), quote: data.name })],
  ApprovalsVoided: ["signing", () => ({ deed: t("history.ApprovalsVoided") })],
};

/** `nameOf` names another list of the period. A type from a newer server is told by its bare name. */
export function tell(entry: HistoryEntry, nameOf: (list: string) => string, zone: string): Telling {
  if (!(entry.type in SENTENCES)) return { deed: entry.type };
  const row = entry.label || ("table" in entry.data ? unnamed(entry.data.table) : "");
  const sentence = SENTENCES[entry.type][1] as (data: HistoryEntry["data"], setting: Setting) => Telling;
  return sentence(entry.data, { row, zone, nameOf });
}

export function typesOf(kind: Kind): string[] {
  return Object.entries(SENTENCES).flatMap(([type, [its]]) => (its === kind ? [type] : []));
}

interface Signed {
  role: Role;
  version: number;
  commanderAbsent?: boolean;
}

function signed(type: `AssignmentList${"Submitted" | "Initialled" | "Approved"}`, data: Signed): Telling {
  return {
    deed: t(`history.${type}`, { role: t(`roles.${data.role}`), version: data.version }),
    quote: statement(data),
  };
}

function statement({ commanderAbsent }: Signed): string {
  return commanderAbsent ? t("approval.commanderAbsent") : "";
}

function scheduled(schedule: Schedule, zone: string): string {
  const due = schedule.deadline && t("history.due", { time: formatDayAndTime(schedule.deadline, zone) });
  return [schedule.name, formatSpan(schedule, zone), due].filter(Boolean).join(" · ");
}

function rosterChanged(data: EventData["RosterEntryChanged"], { row }: Setting): Telling {
  const worded = (key: string, otherwise: string) => (isMessageKey(key) ? t(key) : otherwise);
  const column = worded(`roster.column.${data.column}`, fieldName(data.column));
  const choice = (value: string) => worded(`roster.${data.column}.${value}`, value);
  return replaced(t("history.onRoster", { column, row: row || data.resource }), data.column, {
    previous: choice(data.previous),
    value: choice(data.value),
  });
}
