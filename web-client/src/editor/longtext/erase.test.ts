import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { erase } from "./erase";

/** A bar is the caret, and two enclose a selection. */
function press(key: string, marked: string, readOnly = false): string {
  const [anchor, last] = [marked.indexOf("|"), marked.lastIndexOf("|")];
  let state = EditorState.create({
    doc: marked.replaceAll("|", ""),
    selection: { anchor, head: Math.max(anchor, last - 1) },
    extensions: EditorState.readOnly.of(readOnly),
  });
  erase(key === "Delete")({ state, dispatch: (transaction) => (state = transaction.state) });
  const { head } = state.selection.main;
  return `${state.sliceDoc(0, head)}|${state.sliceDoc(head)}`;
}

test.each([
  ["Backspace", "ab|c", "a|c"],
  ["Delete", "a|bc", "a|c"],
  ["Backspace", "a|bc|d", "a|d"],
  ["Delete", "a|b\nc|d", "a|d"],
  ["Backspace", "a\n|b", "a|b"],
  ["Delete", "a|\nb", "a|b"],
  ["Backspace", "|a", "|a"],
  ["Delete", "a|", "a|"],
  ["Backspace", "a\nb🔥|", "a\nb|"],
  ["Delete", "|n\u0303o", "|o"],
])("%s turns %j into %j", (key, before, after) => {
  expect(press(key, before)).toBe(after);
});

test("a locked text loses nothing", () => {
  expect(press("Backspace", "ab|c", true)).toBe("ab|c");
});
