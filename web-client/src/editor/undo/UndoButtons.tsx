import { Redo2, Undo2 } from "lucide-react";
import { memo, useEffect } from "react";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import type { ListSync } from "../../sync/ListSync";
import type { Direction } from "../../sync/undo/UndoHistory";
import { takeBack } from "./takeBack";

const BROWSERS_OWN: Partial<Record<string, Direction>> = { historyUndo: "undo", historyRedo: "redo" };

/** Undo and Redo, whose keys work for as long as they are on screen. */
export const UndoButtons = memo(function UndoButtons({
  sync,
  ...can
}: { sync: ListSync } & Record<Direction, boolean>) {
  useEffect(() => {
    const answer = (event: KeyboardEvent | InputEvent) => {
      const direction = event instanceof KeyboardEvent ? directionOf(event) : BROWSERS_OWN[event.inputType];
      if (direction === undefined || event.isComposing || !isTheForms(event.target)) return;
      event.preventDefault();
      takeBack(sync, direction);
    };
    const listening = new AbortController();
    for (const type of ["keydown", "beforeinput"] as const)
      addEventListener(type, answer, { signal: listening.signal });
    return () => listening.abort();
  }, [sync]);

  return (
    <span className="undo-buttons">
      {(["undo", "redo"] as const).map((direction) => (
        <Button
          key={direction}
          variant="quiet"
          aria-label={t(`undo.${direction}`)}
          isDisabled={!can[direction]}
          preventFocusOnPress
          onPress={() => takeBack(sync, direction)}
        >
          {direction === "undo" ? <Undo2 /> : <Redo2 />}
        </Button>
      ))}
    </span>
  );
});

function directionOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): Direction | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return ctrlKey && key.toLowerCase() === "y" ? "redo" : undefined;
}

/** Any other field, such as a dialog's, keeps the browser's own undo. */
function isTheForms(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return true;
  return target.closest("[data-path]") !== null || target.closest("input, textarea, [role=dialog]") === null;
}
