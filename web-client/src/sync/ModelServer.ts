import type { TextPlace } from "../api/events";
import type { Refusal } from "../api/problem";
import {
  changesContent,
  evolve,
  FIELDS,
  findRow,
  recordOf,
  textAt,
  textPath,
  TEXTS,
  valueAt,
  type Content,
  type ContentEvent,
} from "../content/content";
import type { Edit, ValueEdit } from "./edits";
import type { Command, ListEvent, Snapshot } from "./replica";
import { apply, canonical, type Change } from "./text/change";
import { checksum } from "./text/checksum";
import { transform } from "./text/transform";

type TextCommand = { baseVersion: number; changes: Change } & (
  { type: "ChangeWorkAssignment" } | ({ type: "ChangeAttachmentText" } & TextPlace)
);
type Modelled =
  | ValueEdit
  | TextCommand
  | Extract<Edit, { type: "AddRow" | "MoveResource" | "RemoveRow" | "RestoreRow" | "ReorderRow" }>;

/** The server's rules for one list that starts with one row, `r1`, small enough to read at a glance. For tests. */
export class ModelServer {
  readonly log: ListEvent[] = [];
  content: Content = {
    fields: recordOf(FIELDS, () => ""),
    texts: recordOf(TEXTS, () => ""),
    tables: { personnel: [], resources: [{ id: "r1", cells: {} }], communications: [], supplies: [], paragraphs: [] },
    removed: { personnel: [], resources: [], communications: [], supplies: [], paragraphs: [] },
  };
  readonly #accepted = new Map<string, string>();
  readonly #stoodAbove = new Map<string, string | undefined>();
  #signedAt = 0;

  snapshot(): Snapshot {
    return { position: this.log.length, version: this.log.length, content: this.content };
  }

  sign(): void {
    this.#append(`signature-${this.log.length}`, { type: "AssignmentListSubmitted", data: {} });
    this.#signedAt = this.log.length;
  }

  decide(command: Command): Refusal | null {
    const body = JSON.stringify(command);
    const earlier = this.#accepted.get(command.commandId);
    if (earlier !== undefined && earlier !== body) throw new Error(`A command was resent changed: ${body}`);
    if (earlier !== undefined) return null;

    const outcome =
      command.unlessSignedAfter < this.#signedAt ? "signed-since" : this.#eventFor(command as Command & Modelled);
    if (typeof outcome === "string") return { code: outcome, detail: "" };
    this.#accepted.set(command.commandId, body);
    this.#append(command.commandId, outcome);
    this.content = evolve(this.content, outcome);
    return null;
  }

  #eventFor(command: Modelled): ContentEvent | string {
    if (command.type === "ChangeWorkAssignment") return this.#merge({ field: "workAssignment", row: null }, command);
    if (command.type === "AddRow") {
      if (/\D/.test(command.cells.persons ?? "")) return "invalid-count";
      return { type: "RowAdded", data: { ...command, before: command.before ?? null } };
    }
    if (command.type === "ReorderRow")
      return { type: "RowReordered", data: { ...command, before: command.before ?? null } };
    if (command.type === "RestoreRow") {
      return { type: "RowRestored", data: { ...command, before: this.#stoodAbove.get(command.row) ?? null } };
    }
    if (command.type === "RemoveRow") return this.#remove(command);
    if (command.type === "MoveResource") return { type: "RowRemoved", data: { table: "resources", row: command.row } };
    if (command.type === "ChangeAttachmentText") {
      const present = this.content.tables.resources.some(({ id }) => id === command.row);
      return present ? this.#merge(command, command) : "no-such-row";
    }
    if (command.type === "ChangeCell" && !findRow(this.content, command)) return "no-such-row";
    const current = valueAt(this.content, command);
    if (current === command.value) return "unchanged";
    if (current !== command.previous) return "clash";
    return command.type === "ChangeField"
      ? { type: "FieldChanged", data: command }
      : { type: "CellChanged", data: command };
  }

  #remove(command: Extract<Edit, { type: "RemoveRow" }>): ContentEvent | string {
    const rows = this.content.tables[command.table];
    const index = rows.findIndex(({ id }) => id === command.row);
    const held = rows[index]?.cells;
    if (held === undefined) return "no-such-row";
    const { cells = held } = command;
    if (Object.keys({ ...held, ...cells }).some((column) => (held[column] ?? "") !== (cells[column] ?? "")))
      return "row-changed";
    this.#stoodAbove.set(command.row, rows[index + 1]?.id);
    return { type: "RowRemoved", data: command };
  }

  #merge(place: TextPlace, command: TextCommand): ContentEvent {
    const path = textPath(place);
    let changes = canonical(command.changes);
    for (const event of this.log.slice(command.baseVersion).filter(changesContent)) {
      if (event.type !== "TextChanged" || textPath(event.data) !== path) continue;
      changes = transform(event.data.changes, changes).laterAfter;
    }
    const result = apply(textAt(this.content, path), changes);
    return { type: "TextChanged", data: { ...place, changes, checksum: checksum(result) } };
  }

  #append(commandId: string, event: { type: string; data: unknown }): void {
    const version = this.log.length + 1;
    this.log.push({ ...event, commandId, position: version, version });
  }
}
