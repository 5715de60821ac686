import { useState } from "react";
import type { Imported, ImportedChange, ImportReport } from "../../api/imports";
import { Badge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { Notice } from "../../design/Notice";
import { VirtualTable } from "../../design/VirtualTable";
import { describeProblem, t } from "../../i18n";
import type { Importer } from "./importer";

const outcomes = ["changed", "added", "unchanged"] as const;
const tones = { added: "good", changed: "warn", unchanged: "neutral" } as const;
const problemsAtOnce = 200;

interface Props<Report extends ImportReport, Item extends Imported> {
  importer: Importer<Report, Item>;
  items: Item[];
  problems: ImportReport["problems"];
}

/** The file's problems, then what it holds, with what it would change first. */
export function ImportPreview<Report extends ImportReport, Item extends Imported>(props: Props<Report, Item>) {
  const { importer, items, problems } = props;
  const caution = importer.caution?.(items);
  return (
    <>
      {caution && <Notice tone="warn">{caution}</Notice>}
      {problems.length > 0 && <Problems problems={problems} />}
      {items.length > 0 && (
        <VirtualTable
          label={importer.words.items}
          columns={[
            ...importer.columns,
            {
              label: t("imports.outcome"),
              className: items.some(({ outcome }) => outcome === "changed") ? "changes-too" : "",
            },
          ]}
          className="import-table"
          rows={outcomes.flatMap((outcome) => items.filter((item) => item.outcome === outcome))}
          keyOf={(_, index) => index}
        >
          {(item) => (
            <>
              {importer.cells(item)}
              <td>
                <Badge tone={tones[item.outcome]}>{t(`imports.${item.outcome}`)}</Badge>
                {importer.changes(item)}
              </td>
            </>
          )}
        </VirtualTable>
      )}
    </>
  );
}

/** One cell that an import would change, with all three parts in the screen's words. */
export function Change({ column, previous, value }: ImportedChange) {
  const empty = t("imports.empty");
  return <p className="small">{t("imports.change", { column, previous: previous || empty, value: value || empty })}</p>;
}

/** A column that was misread has a problem on each of thousands of rows, so they are drawn as they are asked for. */
function Problems({ problems }: Pick<ImportReport, "problems">) {
  const [shown, setShown] = useState(problemsAtOnce);
  return (
    <Notice tone="warn">
      <strong>{t("imports.problems", { count: problems.length })}</strong>
      <ul className="import-problems" tabIndex={0}>
        {problems.slice(0, shown).map((problem, index) => (
          <li key={index}>
            {problem.line > 0
              ? t("imports.line", { line: problem.line, text: describeProblem(problem) })
              : describeProblem(problem)}
          </li>
        ))}
        {problems.length > shown && (
          <li>
            <Button onPress={() => setShown(shown * 2)}>{t("imports.moreProblems")}</Button>
          </li>
        )}
      </ul>
    </Notice>
  );
}
