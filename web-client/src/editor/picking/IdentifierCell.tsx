import { Link2, X } from "lucide-react";
import { use, useCallback, useMemo } from "react";
import type { Row } from "../../content/content";
import { t } from "../../i18n";
import { replace } from "../../sync/edits";
import type { ListSync } from "../../sync/ListSync";
import { Cell, CellInput, type CellProps } from "../cells/Cell";
import { tidyText } from "../cells/tidy";
import { useDraft } from "../cells/useDraft";
import { Editing, type Editor } from "../form/editing";
import type { MarkSet } from "../form/marks";
import { Pickable } from "./RosterProvider";
import { cellsFrom, isRequestNumberOf, otherName, search } from "./search";
import { Suggestions } from "./Suggestions";
import { useOffers } from "./useOffers";
import "./picking.css";

const OFFERED = 8;

interface Props extends CellProps {
  row: Row;
  blank: boolean;
  marks: MarkSet | undefined;
}

/** The request number goes too: it is the roster entry's, and would still print. */
export function unlink(sync: ListSync, { id, cells }: Row): void {
  for (const column of ["resource", "requestNumber"]) {
    const value = cells[column];
    if (value) sync.edit(replace({ table: "resources", row: id, column }, value, ""));
  }
}

/** A resource's identifier: free text, or an entry picked from the roster, which fills the row. */
export function IdentifierCell(props: Props) {
  const editor = use(Editing);
  const { row, marks } = props;
  const { resource = "", requestNumber = "", shared } = row.cells;
  return (
    <div className="identifier-cell">
      {editor ? <Picker {...props} editor={editor} /> : <Cell {...props} />}
      {(resource !== "" || requestNumber !== "") && (
        <span
          className="tag"
          title={resource && t("editor.pick.linked")}
          data-changed={marks?.resource?.difference?.kind}
        >
          {resource && <Link2 role="img" aria-label={t("editor.pick.linked")} />}
          {requestNumber}
          {resource && editor?.locked === false && (
            <button
              type="button"
              tabIndex={-1}
              aria-label={t("editor.pick.unlink")}
              onClick={() => unlink(editor.sync, row)}
            >
              <X />
            </button>
          )}
        </span>
      )}
      {(Boolean(shared) || marks?.shared?.difference) && (
        <span className="tag" data-changed={marks?.shared?.difference?.kind}>
          {shared ? t("editor.field.shared") : <del>{t("editor.field.shared")}</del>}
        </span>
      )}
      {editor && resource && <OtherName row={row} editor={editor} />}
    </div>
  );
}

/** Typing over an identifier keeps the link. That suits a nickname, but not another resource. */
function OtherName({ row, editor }: { row: Row; editor: Editor }) {
  const roster = use(Pickable);
  const { resource = "", identifier = "" } = row.cells;
  const name = useMemo(() => otherName(roster, resource, identifier), [roster, resource, identifier]);
  if (!name) return null;
  return (
    <p className="remark tone-warn other-name">
      {t("editor.pick.otherName", { name })}{" "}
      {!editor.locked && (
        <button type="button" className="link" tabIndex={-1} onClick={() => unlink(editor.sync, row)}>
          {t("editor.pick.notTheSame")}
        </button>
      )}
    </p>
  );
}

function Picker(props: Props & { editor: Editor }) {
  const { editor, row, blank, place, value } = props;
  const roster = use(Pickable);
  const find = useCallback(
    (typed: string) => (editor.locked ? [] : search(roster, typed, OFFERED)),
    [editor.locked, roster],
  );
  const { input, list } = useOffers(useDraft(editor.sync, place, value, tidyText), {
    find,
    isPlainly: isRequestNumberOf,
    onPick(entry, previous) {
      const fill = { row: row.id, resource: entry.resource, filled: cellsFrom(entry) };
      editor.sync.edit(blank ? { type: "AssignResource", ...fill } : { type: "PickResource", previous, ...fill });
    },
  });
  return (
    <>
      <CellInput {...props} {...input} placeholder={blank ? t("editor.addResource") : undefined} />
      {list.offers.length > 0 && <Suggestions {...list} address={editor.sync.address} />}
    </>
  );
}
