import { findClusterBreak, type StateCommand, type Text } from "@codemirror/state";

/** Delete, or Backspace: takes the selection, or else the whole character next to the caret. */
export function erase(forward: boolean): StateCommand {
  return ({ state, dispatch }) => {
    const { empty, head, from, to } = state.selection.main;
    const far = beyond(state.doc, head, forward);
    const changes = empty ? { from: Math.min(head, far), to: Math.max(head, far) } : { from, to };
    if (state.readOnly || changes.from === changes.to) return false;
    const userEvent = forward ? "delete.forward" : "delete.backward";
    dispatch(state.update({ changes, selection: { anchor: changes.from }, scrollIntoView: true, userEvent }));
    return true;
  };
}

function beyond(doc: Text, offset: number, forward: boolean): number {
  const line = doc.lineAt(offset);
  if (forward && offset === line.to) return Math.min(offset + 1, doc.length);
  if (!forward && offset === line.from) return Math.max(offset - 1, 0);
  return line.from + findClusterBreak(line.text, offset - line.from, forward);
}
