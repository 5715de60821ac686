import { ArrowRight } from "lucide-react";
import type { ImportedEntry, ImportReport } from "../api/roster";
import { Badge } from "../design/Badge";
import { Notice } from "../design/Notice";
import { describeProblem, t, word } from "../i18n";
import { VirtualTable } from "./VirtualTable";

const outcomes = ["changed", "added", "unchanged"] as const;
const tones = { added: "good", changed: "warn", unchanged: "neutral" } as const;

export function tally({ resources }: ImportReport) {
  const count = (outcome: ImportedEntry["outcome"]) => resources.filter((entry) => entry.outcome === outcome).length;
  return { added: count("added"), changed: count("changed"), unchanged: count("unchanged") };
}

export function ImportPreview({ report }: { report: ImportReport }) {
  const { resources, columns, problems, dateOrder, format } = report;
  return (
    <>
      <p>{t("roster.import.summary", { format, total: resources.length, ...tally(report) })}</p>
      {columns.length > 0 && format !== "iroc" && (
        <ul className="cluster import-columns" aria-label={t("roster.import.columns")}>
          {columns.map(({ heading, column }, index) => (
            <li key={index}>
              <Badge tone={column ? "neutral" : "warn"}>
                {heading}
                <ArrowRight />
                <strong>{column ? word("roster.column", column) : t("roster.import.unused")}</strong>
              </Badge>
            </li>
          ))}
        </ul>
      )}
      {dateOrder && <Notice>{t(`roster.import.${dateOrder}`)}</Notice>}
      {problems.length > 0 && (
        <Notice tone="warn">
          <strong>{t("roster.import.problems", { count: problems.length })}</strong>
          <ul className="import-problems" tabIndex={0}>
            {problems.map((problem, index) => (
              <li key={index}>{t("roster.import.problem", { line: problem.line, text: describeProblem(problem) })}</li>
            ))}
          </ul>
        </Notice>
      )}
      {resources.length > 0 && (
        <Entries entries={outcomes.flatMap((outcome) => resources.filter((entry) => entry.outcome === outcome))} />
      )}
    </>
  );
}

function Entries({ entries }: { entries: ImportedEntry[] }) {
  const columns = [
    { label: t("roster.column.requestNumber"), className: "request" },
    { label: t("roster.column.identifier") },
    { label: t("roster.column.leader"), className: "optional" },
    { label: t("roster.column.persons"), className: "number" },
    { label: t("roster.import.outcome") },
  ];
  return (
    <VirtualTable
      label={t("roster.import.entries")}
      columns={columns}
      className="import-table"
      rows={entries}
      keyOf={(_, index) => index}
    >
      {({ requestNumber, identifier, leader, persons, outcome, changes, members }) => (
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
          <td className="number">{persons}</td>
          <td>
            <Badge tone={tones[outcome]}>{t(`roster.import.${outcome}`)}</Badge>
            {changes.map(({ column, previous, value }) => (
              <p key={column} className="small">
                {t("roster.import.change", {
                  column: word("roster.column", column),
                  previous: shown(column, previous),
                  value: shown(column, value),
                })}
              </p>
            ))}
          </td>
        </>
      )}
    </VirtualTable>
  );
}

function shown(column: string, value: string): string {
  return value === "" ? t("roster.import.empty") : word(`roster.${column}`, value);
}
