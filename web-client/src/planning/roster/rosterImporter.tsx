import type { ImportedChange } from "../../api/imports";
import { apiPath } from "../../api/paths";
import type { ImportedEntry, RosterReport } from "../../api/roster";
import type { Importer } from "../../files/imports/importer";
import { Change } from "../../files/imports/ImportPreview";
import { t, word } from "../../i18n";
import { formatDay } from "../../time/format";

const fields = [
  "requestNumber",
  "identifier",
  "leader",
  "persons",
  "contact",
  "notes",
  "kind",
  "type",
  "agency",
  "homeUnit",
  "status",
  "lastWorkDay",
  "firstWorkDay",
  "length",
  "releaseDay",
  "checkInDay",
] as const;

/** What each form calls a resource that has been ordered and has no name yet. */
const UNNAMED = ["TBD", "ASD", "PD"];

/** Every incident numbers its requests from 1, so another incident's file matches, and puts strangers in their place. */
const isRenaming = ({ column, previous }: ImportedChange) => column === "identifier" && !UNNAMED.includes(previous);

export function rosterImporter(incident: string): Importer<RosterReport, ImportedEntry> {
  return {
    path: `${apiPath(incident)}/imports/roster`,
    fields: fields.map((value) => ({ value, label: t(`roster.column.${value}`) })),
    unknownHeadings: "no-known-heading",
    items: (report) => report.resources,
    columns: [
      { label: t("roster.column.requestNumber"), className: "request" },
      { label: t("roster.column.identifier") },
      { label: t("roster.column.leader"), className: "optional" },
      { label: t("roster.column.persons"), className: "number optional" },
      { label: t("roster.column.lastWorkDay"), className: "optional day" },
    ],
    cells: ({ requestNumber, identifier, leader, persons, lastWorkDay, members }) => (
      <>
        <td className="muted">{requestNumber}</td>
        <th scope="row">
          {identifier}
          {members.length > 0 && (
            <details className="import-members small muted">
              <summary>{t("roster.import.members", { count: members.length })}</summary>
              {members.join(", ")}
            </details>
          )}
        </th>
        <td className="optional">{leader}</td>
        <td className="number optional">{persons}</td>
        <td className="optional">{lastWorkDay && formatDay(lastWorkDay)}</td>
      </>
    ),
    changes: ({ changes }) =>
      changes.map(({ column, previous, value }) => (
        <Change
          key={column}
          column={word("roster.column", column)}
          previous={word(`roster.${column}`, previous)}
          value={word(`roster.${column}`, value)}
        />
      )),
    caution: (entries) => {
      const count = entries.filter(({ changes }) => changes.some(isRenaming)).length;
      return count > 0 ? t("roster.import.renames", { count }) : null;
    },
    words: {
      items: t("roster.import.entries"),
      summary: (tally, { format }) => t("roster.import.summary", { format, ...tally }),
      submit: (count) => t("roster.import.submit", { count }),
      nothing: t("roster.import.nothing"),
    },
  };
}
