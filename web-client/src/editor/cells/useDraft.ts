import { useEffect, useEffectEvent, useRef, useState } from "react";
import { findRow, type Place } from "../../content/content";
import { replace } from "../../sync/edits";
import type { ListSync } from "../../sync/ListSync";
import type { Gesture } from "../../sync/undo/steps";

const PAUSE_MS = 700;

interface Draft {
  readonly text: string;
  /** The value that the typist saw, or last saved. If a colleague has changed it since, saving is a clash. */
  readonly base: string;
  /** The value before the typing began, to which Escape goes back. */
  readonly origin: string;
  readonly dirty: boolean;
  /** However often it is saved on the way, what is typed in one visit is one step to undo. */
  readonly gesture: Gesture;
}

/** The first value in a table's blank row adds the row. */
export function save(sync: ListSync, place: Place, previous: string, value: string, gesture?: Gesture): void {
  const content = sync.state().list?.content;
  if (value === previous || content === undefined) return;
  if ("field" in place || findRow(content, place)) sync.edit(replace(place, previous, value), gesture);
  else
    sync.edit(
      { type: "AddRow", table: place.table, row: place.row, cells: { ...place.seed, [place.column]: value } },
      gesture,
    );
}

/** What is being typed in a cell. It is saved after a pause, on leaving, and when the cell goes away. */
export function useDraft(sync: ListSync, place: Place, value: string, tidy: (text: string) => string) {
  const [rendered, render] = useState<Draft | null>(null);
  // Timers and the list's own requests to save come between renders.
  const live = useRef({ draft: rendered, timer: 0, release: (): void => undefined });
  const current = (draft: Draft | null) => (draft !== null && (draft.dirty || draft.base === value) ? draft : null);

  const set = (draft: Draft | null) => {
    const state = live.current;
    const wasDirty = state.draft?.dirty ?? false;
    clearTimeout(state.timer);
    state.draft = draft;
    render(draft);
    if (!draft?.dirty) state.release();
    else if (!wasDirty) state.release = sync.holdDraft(commit);
  };
  const commit = () => {
    const { draft } = live.current;
    if (!draft?.dirty) return;
    const base = tidy(draft.text);
    live.current.draft = { ...draft, base, dirty: false };
    save(sync, place, draft.base, base, draft.gesture);
    set(live.current.draft);
  };
  const commitOnUnmount = useEffectEvent(commit);
  useEffect(() => () => commitOnUnmount(), []);

  return {
    text: current(rendered)?.text ?? value,
    /** With a null `pause` nothing is saved yet, as while an accent is being composed. */
    type(text: string, pause: number | null = PAUSE_MS) {
      set({ base: value, origin: value, gesture: Symbol(), ...current(live.current.draft), text, dirty: true });
      if (pause !== null) live.current.timer = window.setTimeout(commit, pause);
    },
    finish() {
      commit();
      set(null);
    },
    /** Takes back what was typed, and says whether there was anything. */
    revert(): boolean {
      const draft = current(live.current.draft);
      if (draft !== null) save(sync, place, draft.base, draft.origin, draft.gesture);
      set(null);
      return draft !== null;
    },
    /** Forgets what is unsaved, and gives the value that it was going to replace. */
    abandon(): string {
      const base = current(live.current.draft)?.base ?? value;
      set(null);
      return base;
    },
  };
}

export type DraftHandle = ReturnType<typeof useDraft>;
