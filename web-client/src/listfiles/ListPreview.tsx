import type { ImportedList } from "../api/imports";
import { compare, wordDifference } from "../editor/comparing/differences";
import { WordDiff } from "../editor/comparing/WordDiff";
import { pathName, rowName, spoken } from "../editor/form/names";
import { t } from "../i18n";
import { fieldName } from "../i18n/names";
import { word } from "../i18n/problems";
import { Change } from "../imports/ImportPreview";
import { contentOf, FIELDS, findRow, TABLES, TEXTS, type Content, type Row } from "../sync/content";

const UNSHOWN = ["post", "resource", "owner", "source", "channel", "need"];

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
    .filter(([column, value]) => value && !UNSHOWN.includes(column))
    .map(([column, value]) => (value === "true" ? fieldName(column) : value))
    .join(" · ");
}

/** What the import does to a list that is there, and what it leaves. */
export function ListChanges({ list }: { list: ImportedList }) {
  const after = contentOf(list);
  const left = list.left.map((row) => rowName("resources", findRow(after, { table: "resources", row })));
  return (
    <>
      {list.previous && list.previous.status !== "draft" && (
        <p className="small">
          <strong>{t("listFiles.reopens", { status: list.previous.status })}</strong>
        </p>
      )}
      {list.previous && <Differences before={contentOf(list.previous)} after={after} />}
      {left.length > 0 && <p className="small muted">{t("listFiles.left", { rows: left.join(", ") })}</p>}
    </>
  );
}

function Differences({ before, after }: { before: Content; after: Content }) {
  return [...compare(before, after).differences].map(([path, difference]) => {
    const name = pathName(after, path);
    const text = TEXTS.find((each) => each === path);
    if (difference.kind !== "changed") {
      return (
        <p key={path} className="small">
          {t("listFiles.adds", { row: name })}
        </p>
      );
    }
    if (text) {
      return (
        <div key={path} className="small">
          <p>{name}</p>
          <WordDiff words={wordDifference(difference.was, after.texts[text])} />
        </div>
      );
    }
    const column = path.split("/").at(-1) ?? "";
    return (
      <Change
        key={path}
        column={name}
        previous={spoken(column, difference.was)}
        value={spoken(column, valueOf(after, path))}
      />
    );
  });
}

function valueOf(content: Content, path: string): string {
  const [first, row = "", column = ""] = path.split("/");
  const table = TABLES.find((each) => each === first);
  const field = FIELDS.find((each) => each === first);
  return (table ? findRow(content, { table, row })?.cells[column] : field && content.fields[field]) ?? "";
}
