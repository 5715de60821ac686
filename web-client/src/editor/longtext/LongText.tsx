import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { textPlace, type TextPath } from "../../content/content";
import { fieldName } from "../../i18n/names";
import { usePresence } from "../../live";
import { shownText } from "../../sync/replica";
import type { Editor } from "../form/editing";
import { showCarets } from "../presence/carets";
import { toShown } from "../presence/offsets";
import { applyShift, sharedText } from "./extensions";

const access = new Compartment();

/** A text that several people type in at once. CodeMirror owns the element; changes pass both ways as they happen. */
export function LongText({ field, editor, remarksId }: { field: TextPath; editor: Editor; remarksId: string }) {
  const { sync, announcer, locked } = editor;
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);

  useLayoutEffect(() => {
    const attributes = {
      "aria-label": fieldName(textPlace(field).field),
      "aria-describedby": remarksId,
      "data-path": field,
      spellcheck: "true",
      autocapitalize: "sentences",
    };
    const replica = sync.state().list?.replica;
    const created = new EditorView({
      parent: host.current ?? undefined,
      doc: replica && shownText(replica, field),
      extensions: [sharedText(field, { sync, announcer }), access.of([]), EditorView.contentAttributes.of(attributes)],
    });
    const stop = sync.onShift((shifted, shift, undone) => {
      if (shifted === field) applyShift(created, shift, undone);
    });
    setView(created);
    return () => {
      stop();
      created.destroy();
    };
  }, [field, sync, announcer, remarksId]);

  useLayoutEffect(() => {
    view?.dispatch({ effects: access.reconfigure(EditorState.readOnly.of(locked)) });
  }, [view, locked]);

  const peers = usePresence(sync.address.incident, sync.address.period);
  useEffect(() => {
    const replica = sync.state().list?.replica;
    const carets = peers.flatMap(({ list, field: where, account, name, anchor, head, version }) => {
      if (list !== sync.address.list || where !== field) return [];
      if (!replica || anchor === null || head === null || version === null) return [];
      const shown = (offset: number) => toShown(replica, field, version, Math.max(offset, 0));
      return [{ account, name, anchor: shown(anchor), head: shown(head) }];
    });
    if (view) showCarets(view, carets);
  }, [view, peers, sync, field]);

  return <div ref={host} />;
}
