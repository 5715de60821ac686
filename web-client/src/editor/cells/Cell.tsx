import { use, useId, useRef, type KeyboardEvent, type TextareaHTMLAttributes } from "react";
import { flushSync } from "react-dom";
import { pathOf, type Place } from "../../content/content";
import { Editing, type Editor } from "../form/editing";
import type { Mark } from "../form/marks";
import { Marked } from "./Marked";
import { tidyCount, tidyText, tidyTime } from "./tidy";
import { useDraft, type DraftHandle } from "./useDraft";
import { useTextKeepingCaret } from "./useTextKeepingCaret";

export interface CellProps {
  place: Place;
  /** For those who cannot see where it stands on the form. */
  label: string;
  value: string;
  mark: Mark | undefined;
  /** A whole number. A slip is kept for the server to refuse: with its stray keys dropped, 18/20 would read 1820. */
  count?: boolean;
  /** A time of day is kept as four digits. Anything else, such as "after briefing", stays as typed. */
  time?: boolean;
  /** What prints when the cell is left empty. */
  fallback?: string | undefined;
  placeholder?: string | undefined;
}

/** A short field, edited in place. It grows with its text. */
export function Cell(props: CellProps) {
  const editor = use(Editing);
  if (editor) return <TypedCell {...props} editor={editor} />;
  const text = props.value || props.fallback;
  return (
    <Marked place={props.place} mark={props.mark}>
      <div
        className={text || props.mark?.difference ? "cell-text" : "cell-text blank"}
        data-path={pathOf(props.place)}
        tabIndex={-1}
      >
        {text}
      </div>
    </Marked>
  );
}

function TypedCell(props: CellProps & { editor: Editor }) {
  const tidy = props.count ? tidyCount : props.time ? tidyTime : tidyText;
  const draft = useDraft(props.editor.sync, props.place, props.value, tidy);
  return <CellInput {...props} draft={draft} />;
}

interface InputProps extends CellProps {
  editor: Editor;
  draft: DraftHandle;
  /** Its `onKeyDown` goes first, and keeps a key for itself by preventing the default. */
  attributes?: TextareaHTMLAttributes<HTMLTextAreaElement>;
}

export function CellInput({ place, label, mark, count, fallback, placeholder, editor, draft, attributes }: InputProps) {
  const pointed = useRef(false);
  const remarksId = useId();
  const path = pathOf(place);
  const { text } = draft;
  const input = useTextKeepingCaret(text);

  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const { key, currentTarget: element } = event;
    if (event.nativeEvent.isComposing) return;
    attributes?.onKeyDown?.(event);
    if (event.defaultPrevented) return;
    if (key === "Enter" && event.altKey && !count && !editor.locked) {
      event.preventDefault();
      element.setRangeText("\n", element.selectionStart, element.selectionEnd, "end");
      draft.type(element.value);
    } else if (key === "Enter" || key === "Tab" || (key === "ArrowDown" && !event.altKey)) {
      // At once, so that a row added by this value is there to move to.
      flushSync(() => draft.finish());
    } else if (key === "Escape" && flushSync(() => draft.revert())) {
      event.stopPropagation();
      element.select();
    } else if (key === "F2") {
      element.setSelectionRange(text.length, text.length);
    }
  };

  const hint = fallback ?? (editor.locked ? undefined : placeholder);
  return (
    <Marked place={place} mark={mark} remarksId={remarksId}>
      <div className="cell-text grows" data-text={text || hint}>
        <textarea
          {...attributes}
          ref={input}
          rows={1}
          data-path={path}
          className={fallback === undefined ? undefined : "has-fallback"}
          aria-label={label}
          aria-describedby={mark && remarksId}
          aria-invalid={mark?.setback !== undefined || mark?.checks?.some(({ blocking }) => blocking)}
          placeholder={hint}
          readOnly={editor.locked}
          inputMode={count ? "numeric" : undefined}
          spellCheck={false}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget, nativeEvent }) =>
            draft.type(currentTarget.value, nativeEvent.isComposing ? null : undefined)
          }
          onCompositionStart={({ currentTarget }) => draft.type(currentTarget.value, null)}
          onCompositionEnd={({ currentTarget }) => draft.type(currentTarget.value)}
          onPointerDown={() => (pointed.current = true)}
          onFocus={({ currentTarget, relatedTarget }) => {
            // Arriving by key selects the value, so that typing replaces it. Coming back to the window must not.
            if (relatedTarget !== null && !pointed.current) currentTarget.select();
            editor.announcer.focus(path);
          }}
          onBlur={(event) => {
            pointed.current = false;
            draft.finish();
            editor.announcer.focus(null);
            attributes?.onBlur?.(event);
          }}
        />
      </div>
    </Marked>
  );
}
