import { Plus } from "lucide-react";
import { memo, use } from "react";
import { newId } from "../../api/ids";
import type { Row } from "../../content/content";
import { MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { Cell } from "../cells/Cell";
import { focusField } from "../cells/navigation";
import { TableChecks } from "../checks/Checks";
import { pasteCells } from "../pasting/paste";
import { RemovedRows } from "../rows/RemovedRows";
import { FormRow, RowNote, type RowProps, type TableProps } from "../rows/rows";
import { BlockTools } from "./BlockTools";
import { Editing, type Editor } from "./editing";
import { Help } from "./Paper";
import { FormLabels } from "./profile";

const table = "personnel";
const COLUMNS = ["name", "contact"];
const POSTS = ["chief", "director", "supervisor"] as const;
type Post = (typeof POSTS)[number];

/** Block 4. As on paper, the rows stand in the order of their posts. */
export const PersonnelBlock = memo(function PersonnelBlock({ rows, removed, gone, marks }: TableProps) {
  const labels = use(FormLabels);
  const editor = use(Editing);
  const layout = { table, columns: COLUMNS, rows: POSTS.flatMap((post) => rows.filter(holds(post))) } as const;
  return (
    <section className="block block-personnel">
      {labels.personnelPost && <h2>{labels.personnel}</h2>}
      <table className="ruled" onPaste={(event) => pasteCells(event, editor, layout)}>
        <thead>
          <tr>
            <th className="post">
              {labels.personnelPost ? (
                <span className="posts">{labels.personnelPost}</span>
              ) : (
                <h2>{labels.personnel}</h2>
              )}
            </th>
            <th>{labels.personnelName}</th>
            <th>{labels.personnelContact}</th>
            {editor && <td className="row-tools" />}
          </tr>
        </thead>
        <tbody>
          {POSTS.flatMap((post) =>
            rows
              .filter(({ cells }) => cells.post === post)
              .map((row, index, holders) => (
                <PersonnelRow
                  key={row.id}
                  row={row}
                  post={post}
                  number={index + 1}
                  alone={holders.length === 1}
                  marks={marks[`${table}/${row.id}`]}
                />
              )),
          )}
        </tbody>
      </table>
      <TableChecks table={table} marks={marks} />
      <Help text="help.personnel" />
      <BlockTools block="personnel" />
      <RemovedRows table={table} removed={removed} gone={gone} />
    </section>
  );
});

const PersonnelRow = memo(function PersonnelRow({
  row,
  post,
  number,
  alone,
  marks,
}: Omit<RowProps, "blank"> & { post: Post; alone: boolean }) {
  const labels = use(FormLabels);
  const name = number === 1 ? fieldName(post) : `${fieldName(post)} ${number}`;
  const extras = (editor: Editor) => (
    <MenuItem onAction={() => addHolder(editor, post)}>
      <Plus />
      {t("editor.addHolder", { post: fieldName(post) })}
    </MenuItem>
  );
  return (
    <FormRow table={table} row={row} name={name} marks={marks} fixed={alone} extras={extras} isPeer={holds(post)}>
      <th scope="row" className="post">
        {labels[post]}
      </th>
      {COLUMNS.map((column) => (
        <td key={column} data-label={fieldName(column)}>
          <Cell
            place={{ table, row: row.id, column }}
            label={t("editor.cellOf", { column: fieldName(column), row: name })}
            value={row.cells[column] ?? ""}
            mark={marks?.[column]}
          />
          {column === "name" && <RowNote marks={marks} />}
        </td>
      ))}
    </FormRow>
  );
});

const holds = (post: Post) => (row: Row) => row.cells.post === post;

function addHolder({ sync }: Editor, post: Post): void {
  const row = newId();
  sync.edit({ type: "AddRow", table, row, cells: { post } });
  focusField(`${table}/${row}/name`);
}
