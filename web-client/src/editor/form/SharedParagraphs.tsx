import { Link2 } from "lucide-react";
import { use } from "react";
import { Link } from "wouter";
import { pagePath, type ListAddress } from "../../api/paths";
import { pathOf } from "../../content/content";
import { t } from "../../i18n";
import { Marked } from "../cells/Marked";
import { CheckRemarks, TableChecks } from "../checks/Checks";
import { RemovedRows } from "../rows/RemovedRows";
import { RowNote, type TableProps } from "../rows/rows";
import { Editing } from "./editing";
import { WHOLE_ROW } from "./marks";

const table = "paragraphs";

/** Block 7's shared paragraphs, below the list's own text. They are changed at their source, for every list at once. */
export function SharedParagraphs({ rows, gone = [], marks, address }: TableProps & { address: ListAddress }) {
  const editor = use(Editing);
  return (
    <div className="shared-paragraphs">
      {rows.map(({ id, cells }) => {
        const own = marks[`${table}/${id}`];
        const place = { table, row: id, column: "text" } as const;
        return (
          <div key={id} data-changed={(own?.[WHOLE_ROW] ?? own?.title)?.difference?.kind}>
            <Marked place={place} mark={own?.text}>
              <p className="cell-text" data-path={pathOf(place)} tabIndex={-1}>
                {cells.title && <strong>{cells.title.trim().replace(/[^:.!?]$/u, "$&:")} </strong>}
                {cells.text}
              </p>
            </Marked>
            <CheckRemarks checks={own?.title?.checks} />
            <RowNote marks={own} />
          </div>
        );
      })}
      {gone.length > 0 && <RemovedRows table={table} removed={[]} gone={gone} />}
      <TableChecks table={table} marks={marks} />
      {editor && rows.length > 0 && (
        <Link className="remark" tabIndex={-1} href={`${pagePath(address.incident, address.period)}/facts`}>
          <Link2 />
          {t("facts.linked.source")}
        </Link>
      )}
    </div>
  );
}
