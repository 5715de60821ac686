/** Apart from the lists themselves, so that a page without the editor can ask without loading it. */
const counters = new Set<() => number>();

/** Has the browser warn before this page is left while `counter` finds unsaved edits. */
export function guardLeaving(counter: () => number): void {
  counters.add(counter);
  addEventListener("beforeunload", warn);
}

function warn(event: Event): void {
  if (unsavedEdits() > 0) event.preventDefault();
}

export const unsavedEdits = () => [...counters].reduce((sum, counter) => sum + counter(), 0);

/** For someone who has been warned already. */
export function leaveUnguarded(): void {
  removeEventListener("beforeunload", warn);
}
