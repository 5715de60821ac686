import type { ImportedList } from "../../api/imports";
import { isLink, isTick } from "../../content/columns";
import { changesBetween, type Changed } from "../../content/comparing/changed";
import { wordDifference } from "../../content/comparing/differences";
import { WordDiff } from "../../content/comparing/WordDiff";
import { contentOf, FIELDS, findRow, TABLES, TEXTS, type Row } from "../../content/content";
import { rowName } from "../../content/names";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { word } from "../../i18n/problems";
import { Change } from "../imports/ImportPreview";

/** All that the list will say, and what its form said besides. */
export function ListContents({ list }: { list: ImportedList }) {
  const content = contentOf(list);
  const lines = [
    ...Object.entries(list.stated).map(([name, value]) => [word("listFiles.stated", name), value]),
    ...FIELDS.map((field) => [fieldName(field), content.fields[field]]),
    ...TEXTS.map((text) => [fieldName(text), content.texts[text]]),
    ...TABLES.flatMap((table) =>
      content.tables[table].map((row) => [word("listFiles.row", row.cells.post ?? table), inWords(row)]),
    ),
  ].filter(([, value]) => value);
  return (
    <details className="small">
      <summary>{t("listFiles.contents", { count: list.resources.length })}</summary>
      <dl>
        {lines.map(([label, value], index) => (
          <div key={index}>
            <dt className="muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function inWords({ cells }: Row): string {
  return Object.entries(cells)
    .filter(([column, value]) => value && !isLink(column) && column !== "post")
    .map(([column, value]) => (isTick(column) ? fieldName(column) : value))
    .join(" · ");
}

/** What the import does to a list that is there, and what it leaves. */
export function ImportedChanges({ list }: { list: ImportedList }) {
  const after = contentOf(list);
  const left = list.left.map((row) => rowName("resources", findRow(after, { table: "resources", row })));
  return (
    <>
      {list.previous && list.previous.status !== "draft" && (
        <p className="small">
          <strong>{t("listFiles.reopens", { status: list.previous.status })}</strong>
        </p>
      )}
      {list.previous &&
        changesBetween({ ...list.previous, heading: list.heading }, list).map((change) => (
          <Difference key={change.path} {...change} />
        ))}
      {left.length > 0 && <p className="small muted">{t("listFiles.left", { rows: left.join(", ") })}</p>}
    </>
  );
}

function Difference({ kind, what, was, now }: Changed) {
  if (kind === "value") return <Change column={what} previous={was} value={now} />;
  if (kind === "added") return <p className="small">{t("listFiles.adds", { row: what })}</p>;
  return (
    <div className="small">
      <p>{what}</p>
      {kind === "text" ? <WordDiff words={wordDifference(was, now)} /> : t(`editor.difference.${kind}`)}
    </div>
  );
}
