import { Annotation, EditorState, Transaction, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { TextPath } from "../../content/content";
import { changeOf, follow, type Change } from "../../sync/text/change";
import { cleanSplice } from "../../sync/text/clean";
import type { Editor } from "../form/editing";
import { colleaguesCarets } from "../presence/carets";
import { bursts } from "./bursts";
import { plainTextKeys } from "./keys";

const notTypedHere = Annotation.define<true>();

/** One's own undo takes the caret to where it acts. A colleague's change leaves it among the same words. */
export function applyShift(view: EditorView, changes: Change, undone: boolean): void {
  const last = undone ? changes.at(-1) : undefined;
  view.dispatch({
    changes,
    selection: last && { anchor: follow(last.to, changes) },
    scrollIntoView: undone,
    filter: false,
    annotations: [notTypedHere.of(true), Transaction.remote.of(!undone)],
  });
}

const cleanInput = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.docChanged) return transaction;
  const typed = changeOf(transaction.changes);
  const text = transaction.startState.doc.toString();
  const cleaned = typed.map((splice) => cleanSplice(text, splice));
  if (JSON.stringify(cleaned) === JSON.stringify(typed)) return transaction;
  const changes = transaction.startState.changes(cleaned);
  const selection = { anchor: changes.mapPos(cleaned.at(-1)?.to ?? 0, 1) };
  return { changes, selection, scrollIntoView: true, userEvent: transaction.annotation(Transaction.userEvent) };
});

export function sharedText(field: TextPath, { sync, announcer }: Omit<Editor, "locked">): Extension {
  const gestureOf = bursts();
  return [
    plainTextKeys,
    EditorView.lineWrapping,
    cleanInput,
    colleaguesCarets,
    EditorView.updateListener.of(({ transactions, view, state, focusChanged, selectionSet, docChanged }) => {
      for (const transaction of transactions) {
        if (transaction.annotation(notTypedHere)) continue;
        const gesture = gestureOf(transaction);
        if (transaction.docChanged) sync.type(field, changeOf(transaction.changes), gesture);
      }
      const { anchor, head } = state.selection.main;
      if (view.hasFocus && (focusChanged || selectionSet || docChanged)) announcer.focus({ field, anchor, head });
    }),
    // Not in the listener above, which hears of a blur only after the next field has announced itself.
    EditorView.domEventObservers({
      blur: () => {
        announcer.focus(null);
        sync.endTyping();
      },
    }),
  ];
}
