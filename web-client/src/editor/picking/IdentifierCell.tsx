import { Link2, X } from "lucide-react";
import { use, useId, useMemo, useState, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import type { RosterEntry } from "../../api/roster";
import { t } from "../../i18n";
import type { Row } from "../../sync/content";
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
import "./picking.css";

const OFFERED = 8;
/** What is typed while entries are on offer is most likely a search, which colleagues and the history can do without. */
const SEARCH_PAUSE_MS = 4_000;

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
  const listId = useId();
  const draft = useDraft(editor.sync, place, value, tidyText);
  const [query, setQuery] = useState("");
  const [moved, moveTo] = useState<number | null>(null);
  const offers = useMemo(() => (editor.locked ? [] : search(roster, query, OFFERED)), [editor.locked, roster, query]);
  // Enter keeps what was typed, unless that is plainly a request number.
  const active = moved ?? (offers[0] && isRequestNumberOf(offers[0], query) ? 0 : -1);

  const pick = (entry: RosterEntry) => {
    const fill = { row: row.id, resource: entry.resource, filled: cellsFrom(entry) };
    const previous = draft.abandon();
    editor.sync.edit(blank ? { type: "AssignResource", ...fill } : { type: "PickResource", previous, ...fill });
    setQuery("");
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key } = event;
    const chosen = offers[active];
    if (offers.length === 0 || event.altKey) return;
    if ((key === "Enter" || key === "Tab") && chosen) {
      flushSync(() => pick(chosen));
    } else if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      moveTo(Math.max(-1, Math.min(offers.length - 1, active + (key === "ArrowDown" ? 1 : -1))));
    } else if (key === "Escape") {
      event.preventDefault();
      setQuery("");
    }
  };
  const type = (text: string, pause?: number | null) => {
    setQuery(text);
    moveTo(null);
    draft.type(text, pause === undefined && search(roster, text, 1).length > 0 ? SEARCH_PAUSE_MS : pause);
  };

  const open = offers.length > 0;
  return (
    <>
      <CellInput
        {...props}
        placeholder={blank ? t("editor.addResource") : undefined}
        draft={{ ...draft, type }}
        attributes={{
          "aria-autocomplete": "list",
          "aria-haspopup": "listbox",
          "aria-controls": open ? listId : undefined,
          "aria-activedescendant": offers[active] && `${listId}-${active}`,
          onKeyDown,
          onBlur: () => setQuery(""),
        }}
      />
      {open && <Suggestions id={listId} address={editor.sync.address} offers={offers} active={active} onPick={pick} />}
    </>
  );
}
