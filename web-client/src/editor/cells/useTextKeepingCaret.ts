import { useLayoutEffect, useRef } from "react";
import { difference, follow } from "../../sync/text/change";

/** A ref for a textarea that shows `text`. It is set by hand, or a colleague's edit would send the caret to the end. */
export function useTextKeepingCaret(text: string) {
  const input = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = input.current;
    if (element === null || element.value === text) return;
    const { value, selectionStart, selectionEnd } = element;
    element.value = text;
    if (element !== document.activeElement) return;
    const change = difference(value, text);
    if (selectionEnd - selectionStart === value.length) element.select();
    else element.setSelectionRange(follow(selectionStart, change), follow(selectionEnd, change));
  }, [text]);
  return input;
}
