import type { ImportedList, ListsReport } from "../../api/imports";
import { apiPath } from "../../api/paths";
import { isMessageKey, t } from "../../i18n";
import en from "../../i18n/en/listFiles.json";
import { listName } from "../../i18n/names";
import type { Importer } from "../imports/importer";
import { ImportedChanges, ListContents } from "./ListPreview";
import "./listfiles.css";

const FIELD = "field.";

export function listImporter(incident: string, period: string): Importer<ListsReport, ImportedList> {
  const fields = Object.keys(en).flatMap((name) => {
    const key = `listFiles.${name}`;
    return name.startsWith(FIELD) && isMessageKey(key) ? [{ value: name.slice(FIELD.length), label: t(key) }] : [];
  });
  return {
    path: `${apiPath(incident)}/imports/lists?period=${period}`,
    fields,
    unknownHeadings: "no-list-heading",
    items: (report) => report.lists,
    columns: [{ label: t("listFiles.list") }],
    cells: (list) => (
      <th scope="row" className="imported-list">
        {listName(list)}
        <ListContents list={list} />
      </th>
    ),
    changes: (list) => <ImportedChanges list={list} />,
    words: {
      items: t("periods.lists"),
      summary: (tally, { format }) => t("listFiles.summary", { format, ...tally }),
      submit: (count) => t("listFiles.submit", { count }),
      nothing: t("listFiles.nothing"),
    },
  };
}
