/** Apart from the lists themselves, so that a page without the editor can ask without loading it. */
let count = () => 0;

/** Has the browser warn before this page is left while `counter` finds unsaved edits. */
export function guardLeaving(counter: () => number): void {
  count = counter;
  addEventListener("beforeunload", (event) => {
    if (count() > 0) event.preventDefault();
  });
}

export const unsavedEdits = () => count();

/** For someone who has been warned already. */
export function leaveUnguarded(): void {
  count = () => 0;
}
