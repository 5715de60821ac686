import type { RosterEntry } from "../../api/roster";
import { Badge } from "../../design/Badge";
import { VirtualTable } from "../../design/VirtualTable";
import { t } from "../../i18n";
import { formatDay } from "../../time/format";

const tones = { ordered: "accent", available: "good", outOfService: "warn", released: "neutral" } as const;

export function RosterTable({ entries, onOpen }: { entries: RosterEntry[]; onOpen?: (entry: RosterEntry) => void }) {
  const columns = [
    { label: t("roster.column.requestNumber"), className: "request" },
    { label: t("roster.column.identifier"), className: "identifier" },
    { label: t("roster.column.kind"), className: "optional" },
    { label: t("roster.column.leader"), className: "optional" },
    { label: t("roster.column.persons"), className: "number" },
    { label: t("roster.column.contact"), className: "optional contact" },
    { label: t("roster.column.lastWorkDay"), className: "optional day" },
    { label: t("roster.column.status"), className: "optional status" },
  ];
  return (
    <VirtualTable
      label={t("incidents.tab.roster")}
      columns={columns}
      className="roster-table"
      rows={entries}
      keyOf={(entry) => entry.resource}
    >
      {(entry) => (
        <>
          <td className="muted">{entry.requestNumber}</td>
          <th scope="row">
            {onOpen ? (
              <button className="row-link" onClick={() => onOpen(entry)}>
                {entry.identifier}
              </button>
            ) : (
              entry.identifier
            )}{" "}
            <span className="muted small">
              {[entry.agency, entry.homeUnit, entry.notes].filter(Boolean).join(" · ")}
            </span>
          </th>
          <td className="optional">
            {entry.kind && t(`roster.kind.${entry.kind}`)} <span className="muted small">{entry.type}</span>
          </td>
          <td className="optional">{entry.leader}</td>
          <td className="number">{entry.persons}</td>
          <td className="optional">{entry.contact}</td>
          <td className="optional">{entry.lastWorkDay && formatDay(entry.lastWorkDay)}</td>
          <td className="optional">
            {entry.status && <Badge tone={tones[entry.status]}>{t(`roster.status.${entry.status}`)}</Badge>}
          </td>
        </>
      )}
    </VirtualTable>
  );
}
