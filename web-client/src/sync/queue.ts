import type { Refusal } from "../api/problem";
import { pathOf, valueAt, type Content } from "../content/content";
import { foresee, isValueEdit, type Edit, type ValueEdit } from "./edits";

/** An edit that the log does not hold yet. */
export interface Waiting {
  /** Its command's id. */
  readonly id: string;
  readonly edit: Edit;
  readonly unlessSignedAfter: number;
  /** Once sent it may have taken effect, so it can only be sent again, unchanged. */
  readonly sent: boolean;
  /** Set while it waits for its author rather than for the server. */
  readonly refusal: Refusal | null;
}

/** Short edits in the order made. They go one at a time, so that one which must be repeated cannot be overtaken. */
export type Queue = readonly Waiting[];

export function enqueue(queue: Queue, id: string, edit: Edit, unlessSignedAfter: number): Queue {
  const fresh = { id, edit, unlessSignedAfter, sent: false, refusal: null };
  const unborn = queue.find((each) => each.refusal !== null && addsRowOf(each.edit, edit));
  if (unborn?.edit.type === "AddRow") {
    // The server has no such row, so its addition is what must be mended or given up.
    if (edit.type === "RemoveRow" || edit.type === "ReleaseResource") return without(queue, unborn.id);
    if (edit.type === "ChangeCell") {
      const mended = { ...unborn.edit, cells: { ...unborn.edit.cells, [edit.column]: edit.value } };
      return amend(queue, unborn, { ...fresh, edit: mended, unlessSignedAfter: unborn.unlessSignedAfter });
    }
  }
  const superseded = queue.find(
    (each) => samePlace(each.edit, edit) && (each.refusal !== null || (!each.sent && each === queue.at(-1))),
  );
  return superseded === undefined
    ? [...queue, fresh]
    : [...without(queue, superseded.id), takeOver(fresh, superseded)].filter(changesSomething);
}

/** The edit whose turn it is. */
export function head(queue: Queue): Waiting | undefined {
  return queue.find((each) => each.sent) ?? queue.find((each) => each.refusal === null);
}

export function launch(queue: Queue): Queue {
  const next = head(queue);
  return next === undefined || next.sent ? queue : amend(queue, next, { ...next, sent: true });
}

export function without(queue: Queue, id: string): Queue {
  return queue.some((each) => each.id === id) ? queue.filter((each) => each.id !== id) : queue;
}

export function refuse(queue: Queue, id: string, refusal: Refusal): Queue {
  const refused = queue.find((each) => each.id === id);
  if (refused === undefined) return queue;
  if (refusal.code === "unchanged") return without(queue, id);
  // Its author has typed on in that cell, so only the later value is worth asking about.
  const later = queue.find((each) => each !== refused && samePlace(each.edit, refused.edit));
  return later === undefined
    ? amend(queue, refused, { ...refused, sent: false, refusal })
    : without(amend(queue, later, takeOver(later, refused)), id).filter(changesSomething);
}

/** Sends a refused edit as a new command. It then overrules what its author was shown as the reason. */
export function retry(queue: Queue, id: string, newId: string, content: Content, unlessSignedAfter: number): Queue {
  const refused = queue.find((each) => each.id === id && each.refusal !== null);
  if (refused === undefined) return queue;
  const edit = overruling(refused, content);
  return amend(queue, refused, { id: newId, edit, unlessSignedAfter, sent: false, refusal: null });
}

/** Refused text stays where it was typed; a refused move or removal must not look as if it had happened. */
export function overlay(content: Content, queue: Queue): Content {
  return queue
    .filter(({ edit, refusal }) => refusal === null || isValueEdit(edit) || edit.type === "AddRow")
    .reduce((shown, { edit }) => foresee(shown, edit), content);
}

function overruling({ edit, refusal }: Waiting, content: Content): Edit {
  if (edit.type === "RemoveRow" && refusal?.code === "row-changed") return { ...edit, cells: undefined };
  if (edit.type === "MoveResource" && refusal?.code === "destination-signed-since")
    return { ...edit, toVersion: undefined };
  if (refusal?.code !== "clash") return edit;
  if (isValueEdit(edit)) return { ...edit, previous: valueAt(content, edit) };
  if (edit.type !== "PickResource") return edit;
  return { ...edit, previous: valueAt(content, { table: "resources", row: edit.row, column: "identifier" }) };
}

function addsRowOf(one: Edit, other: Edit): boolean {
  const table = "table" in other ? other.table : "resources";
  return one.type === "AddRow" && one.table === table && "row" in other && one.row === other.row;
}

function samePlace(one: Edit, other: Edit): boolean {
  return isValueEdit(one) && isValueEdit(other) && pathOf(one) === pathOf(other);
}

/** Two edits of one place as one, which starts from what the earlier one saw. */
function takeOver(later: Waiting, earlier: Waiting): Waiting {
  const edit = { ...later.edit, previous: (earlier.edit as ValueEdit).previous } as ValueEdit;
  return { ...later, edit, unlessSignedAfter: Math.min(earlier.unlessSignedAfter, later.unlessSignedAfter) };
}

function changesSomething({ edit, sent }: Waiting): boolean {
  return sent || !isValueEdit(edit) || edit.previous !== edit.value;
}

function amend(queue: Queue, old: Waiting, amended: Waiting): Queue {
  return queue.map((each) => (each === old ? amended : each));
}
