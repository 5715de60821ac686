import { EditorSelection, StateEffect, StateField } from "@codemirror/state";
import { layer, RectangleMarker, type EditorView, type LayerMarker } from "@codemirror/view";
import { colourOf, type Colleague } from "./people";

export interface Caret extends Colleague {
  readonly anchor: number;
  readonly head: number;
}

const setCarets = StateEffect.define<readonly Caret[]>();

const caretsField = StateField.define<readonly Caret[]>({
  create: () => [],
  update(carets, { effects, changes, docChanged }) {
    for (const effect of effects) if (effect.is(setCarets)) return effect.value;
    if (!docChanged) return carets;
    const map = (offset: number) => changes.mapPos(Math.min(offset, changes.length), 1);
    return carets.map((caret) => ({ ...caret, anchor: map(caret.anchor), head: map(caret.head) }));
  },
});

/** Any update makes the editor measure the page, and most news of colleagues is of those in other fields. */
export function showCarets(view: EditorView, carets: readonly Caret[]): void {
  if (JSON.stringify(carets) !== JSON.stringify(view.state.field(caretsField)))
    view.dispatch({ effects: setCarets.of(carets) });
}

class PeerMarker implements LayerMarker {
  constructor(
    private readonly box: RectangleMarker,
    private readonly peer: Colleague,
  ) {}

  eq(other: PeerMarker): boolean {
    return this.box.eq(other.box) && this.peer.account === other.peer.account;
  }

  draw(): HTMLElement {
    const element = this.box.draw();
    element.style.setProperty("--peer", colourOf(this.peer.account));
    element.dataset.name = this.peer.name;
    return element;
  }
}

function markersOf(view: EditorView, caret: Caret): LayerMarker[] {
  const within = (offset: number) => Math.min(offset, view.state.doc.length);
  const range = EditorSelection.range(within(caret.anchor), within(caret.head));
  const atRight = (view.coordsAtPos(range.head)?.left ?? 0) > view.dom.getBoundingClientRect().right - 120;
  return [
    ...(range.empty ? [] : RectangleMarker.forRange(view, "peer-selection", range)),
    ...RectangleMarker.forRange(
      view,
      atRight ? "peer-caret at-right" : "peer-caret",
      EditorSelection.cursor(range.head),
    ),
  ].map((box) => new PeerMarker(box, caret));
}

/** Drawn in a layer over the text, never in it, where they could break an accent that is being composed. */
export const colleaguesCarets = [
  caretsField,
  layer({
    above: true,
    class: "peer-layer",
    update: (update) =>
      update.geometryChanged ||
      update.viewportChanged ||
      update.state.field(caretsField) !== update.startState.field(caretsField),
    markers: (view) => view.state.field(caretsField).flatMap((caret) => markersOf(view, caret)),
  }),
];
