import type { KeyboardEvent } from "react";

type Direction = "up" | "down" | "left" | "right";

const ARROWS: Partial<Record<string, Direction>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
};
const SLACK = 4;

/** As in Excel, Enter after a run of Tabs goes below the cell in which the run began. */
let run: { start: HTMLElement; latest: EventTarget | null } | null = null;

/** Moves between the form's fields, which carry `data-path`, by where they are on screen. */
export function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const { target, key, shiftKey, currentTarget: sheet } = event;
  if (!(target instanceof HTMLElement) || !sheet.contains(target) || !target.matches("[data-path]")) return;
  if (event.defaultPrevented || event.nativeEvent.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;

  const start = run?.latest === target && run.start.closest("tr") === target.closest("tr") ? run.start : target;
  if (key === "Tab") {
    const thisRun = (run = { start, latest: null as EventTarget | null });
    document.addEventListener("focusin", (arrival) => (thisRun.latest = arrival.target), { once: true });
    return;
  }
  const arrow = shiftKey ? undefined : ARROWS[key];
  const direction = key === "Enter" ? (shiftKey ? "up" : "down") : arrow;
  if (direction === undefined || (arrow && !isAtEdge(target, arrow))) return;
  event.preventDefault();
  neighbour(sheet, key === "Enter" && start.closest("tr") ? start : target, direction)?.focus();
}

/** An arrow moves the caret for as long as it has somewhere to go. */
function isAtEdge(field: HTMLElement, direction: Direction): boolean {
  if (!(field instanceof HTMLTextAreaElement)) return !field.isContentEditable;
  const [atStart, atEnd] = [field.selectionStart === 0, field.selectionEnd === field.value.length];
  if (atStart && atEnd) return true;
  const oneLine = (field.parentElement?.clientHeight ?? 0) < 2 * parseFloat(getComputedStyle(field).lineHeight);
  if (oneLine && (direction === "up" || direction === "down")) return true;
  return field.selectionStart === field.selectionEnd && (direction === "up" || direction === "left" ? atStart : atEnd);
}

function neighbour(sheet: HTMLElement, from: HTMLElement, direction: Direction): HTMLElement | undefined {
  const boxOf = (field: Element) => (field.closest("td") ?? field).getBoundingClientRect();
  const here = boxOf(from);
  const vertical = direction === "up" || direction === "down";
  const candidates = [...sheet.querySelectorAll<HTMLElement>("[data-path]")].flatMap((field) => {
    const box = boxOf(field);
    const gap = {
      up: here.top - box.bottom,
      down: box.top - here.bottom,
      left: here.left - box.right,
      right: box.left - here.right,
    }[direction];
    const overlap = vertical
      ? Math.min(box.right, here.right) - Math.max(box.left, here.left)
      : Math.min(box.bottom, here.bottom) - Math.max(box.top, here.top);
    return field !== from && gap > -SLACK && overlap > SLACK ? [{ field, gap }] : [];
  });
  return candidates.sort((one, other) => one.gap - other.gap)[0]?.field;
}

export function focusField(path: string): void {
  revealField(path, (field) => field.focus({ preventScroll: true }));
}

/** Waits for the next frame, by when a new row is there and a closing menu has given the focus back. */
export function revealField(path: string, found?: (field: HTMLElement) => void): void {
  const find = (test: string) => document.querySelector<HTMLElement>(`.sheet [data-path${test}]`);
  const reveal = () => {
    const row = path.slice(0, path.lastIndexOf("/") + 1);
    const field = find(`="${CSS.escape(path)}"`) ?? (row ? find(`^="${CSS.escape(row)}"`) : endOfTable(path));
    if (field === null) return;
    found?.(field);
    field.scrollIntoView({ block: "nearest" });
  };
  requestAnimationFrame(() => requestAnimationFrame(reveal));
}

/** Where a table takes its next row or, if it takes none, the checks at its foot. */
function endOfTable(table: string): HTMLElement | null {
  const name = CSS.escape(table);
  return (
    document.querySelector(`.sheet .grid tr:last-child textarea:not([readonly])[data-path^="${name}/"]`) ??
    document.querySelector(`.sheet [data-checks="${name}"]`)
  );
}
