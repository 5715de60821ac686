import { use, useRef } from "react";
import { isLink } from "../../content/columns";
import { wordDifference } from "../../content/comparing/differences";
import { WordDiff } from "../../content/comparing/WordDiff";
import { textAt } from "../../content/content";
import { pathName, spoken } from "../../content/names";
import { CopyButton } from "../../design/CopyButton";
import { t } from "../../i18n";
import type { Deed } from "../../sync/edits";
import type { Synced } from "../../sync/synced";
import { shownText } from "../../sync/replica";
import type { Setback } from "../../sync/unsaved";
import { focusField } from "../cells/navigation";
import { Editing } from "../form/editing";
import { pathOfSetback } from "../form/marks";

interface Props {
  setback: Pick<Setback, "edit">;
  list: Synced;
}

/** Names an edit's place, and leads to it if the form is on screen. */
export function Where({ setback, list }: Props) {
  const name = nameOf(setback.edit, list);
  if (use(Editing) === null) return <strong>{name}</strong>;
  return (
    <button type="button" className="link" onClick={() => focusField(pathOfSetback(setback))}>
      {name}
    </button>
  );
}

export function Unsaved({ setback, list }: Props) {
  const { edit } = setback;
  const words = wordsOf(edit, list);
  return (
    <div>
      <Where setback={setback} list={list} />
      {(words !== "" || edit.type === "Typing") && (
        // It scrolls, so a keyboard must be able to reach it.
        <p className="unsaved-text" tabIndex={0}>
          {edit.type === "Typing" ? (
            <WordDiff words={wordDifference(textAt(list.replica.content, edit.field), words)} />
          ) : (
            words
          )}
        </p>
      )}
    </div>
  );
}

/** One edit is copied bare, ready to paste elsewhere. Several come each under its name. */
export function CopyEdits({ edits, list }: { edits: readonly Props["setback"][]; list: Synced }) {
  const parts = edits.map(({ edit }) => [nameOf(edit, list), wordsOf(edit, list)].filter(Boolean));
  const text = parts.map((lines) => (parts.length > 1 ? lines.join("\n") : lines.at(-1))).join("\n\n");
  const field = useRef<HTMLTextAreaElement>(null);
  return (
    <>
      <CopyButton from={field} />
      <textarea
        ref={field}
        className="visually-hidden"
        aria-label={t("editor.notSaved")}
        tabIndex={-1}
        value={text}
        readOnly
      />
    </>
  );
}

function nameOf(edit: Deed, { content }: Synced): string {
  const name = ("filled" in edit && edit.filled.identifier) || pathName(content, pathOfSetback({ edit }));
  return t("editor.setback.edit", { type: edit.type, name });
}

function wordsOf(edit: Deed, { replica }: Synced): string {
  if (edit.type === "Typing") return shownText(replica, edit.field);
  if (edit.type === "ChangeField") return spoken(edit.field, edit.value);
  if (edit.type === "ChangeCell") return spoken(edit.column, edit.value);
  const cells = edit.type === "AddRow" ? Object.entries(edit.cells) : [];
  return cells.flatMap(([column, value]) => (isLink(column) ? [] : [value])).join(" · ");
}
