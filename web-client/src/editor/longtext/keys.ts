import * as commands from "@codemirror/commands";
import { keymap } from "@codemirror/view";
import { erase } from "./erase";

/**
 * The keys of plain text. CodeMirror's `standardKeymap` also indents code at Enter and Backspace, for which it would
 * bring a parser along.
 */
export const plainTextKeys = keymap.of([
  ...[
    { key: "ArrowLeft", run: commands.cursorCharLeft, shift: commands.selectCharLeft },
    { key: "ArrowRight", run: commands.cursorCharRight, shift: commands.selectCharRight },
    { key: "ArrowUp", run: commands.cursorLineUp, shift: commands.selectLineUp },
    { key: "ArrowDown", run: commands.cursorLineDown, shift: commands.selectLineDown },
    { key: "Mod-ArrowLeft", mac: "Alt-ArrowLeft", run: commands.cursorGroupLeft, shift: commands.selectGroupLeft },
    { key: "Mod-ArrowRight", mac: "Alt-ArrowRight", run: commands.cursorGroupRight, shift: commands.selectGroupRight },
    { key: "Home", run: commands.cursorLineBoundaryBackward, shift: commands.selectLineBoundaryBackward },
    { key: "End", run: commands.cursorLineBoundaryForward, shift: commands.selectLineBoundaryForward },
    { mac: "Cmd-ArrowLeft", run: commands.cursorLineBoundaryLeft, shift: commands.selectLineBoundaryLeft },
    { mac: "Cmd-ArrowRight", run: commands.cursorLineBoundaryRight, shift: commands.selectLineBoundaryRight },
    { key: "Backspace", run: erase(false), shift: erase(false) },
    { key: "Delete", run: erase(true) },
    { key: "Mod-Backspace", mac: "Alt-Backspace", run: commands.deleteGroupBackward },
    { key: "Mod-Delete", mac: "Alt-Delete", run: commands.deleteGroupForward },
    { mac: "Ctrl-k", run: commands.deleteToLineEnd },
    { mac: "Cmd-Backspace", run: commands.deleteLineBoundaryBackward },
    { mac: "Cmd-Delete", run: commands.deleteLineBoundaryForward },
  ].map((binding) => ({ ...binding, preventDefault: true })),
  // Where these have nothing left to do, the browser may scroll the page.
  { key: "PageUp", run: commands.cursorPageUp, shift: commands.selectPageUp },
  { key: "PageDown", run: commands.cursorPageDown, shift: commands.selectPageDown },
  { key: "Mod-Home", run: commands.cursorDocStart, shift: commands.selectDocStart },
  { key: "Mod-End", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  { mac: "Cmd-ArrowUp", run: commands.cursorDocStart, shift: commands.selectDocStart },
  { mac: "Cmd-ArrowDown", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  { key: "Mod-a", run: commands.selectAll },
  { key: "Enter", run: commands.insertNewline, shift: commands.insertNewline },
]);
