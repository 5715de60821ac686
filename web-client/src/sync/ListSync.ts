import { replaceEqualDeep } from "@tanstack/react-query";
import { newId } from "../api/ids";
import type { AssignmentList, Standing } from "../api/list";
import type { ListAddress } from "../api/paths";
import type { Refusal } from "../api/problem";
import { changesContent, contentOf, valueAt, type TextPath } from "../content/content";
import type { Connection } from "../live/Connection";
import { scopeKey, type Incoming } from "../live/messages";
import type { Watch } from "../live/Watch";
import { Bulletin } from "./Bulletin";
import { Courier, isOversized } from "./Courier";
import { foresee, isValueEdit, type Deed, type Edit } from "./edits";
import { Keeper, type Kept, type Shelf } from "./Keeper";
import * as Replica from "./replica";
import type { SyncState } from "./synced";
import type { Change } from "./text/change";
import type { Gesture } from "./undo/steps";
import type { Outcome } from "./undo/takeBack";
import { UndoHistory, type Direction } from "./undo/UndoHistory";
import { setbacks, unsavedCount } from "./unsaved";

export interface SyncPorts {
  readonly connection: Connection;
  /** Of the list's period. */
  readonly overview: Watch;
  /** The account whose edits these are. */
  readonly author: string;
  readonly shelf: Shelf;
  load(at?: number): Promise<AssignmentList>;
  /** The copy that this browser last had, if any. */
  recall(): Promise<Kept | undefined>;
  /** Asked on each new socket, which is whoever's signed in last: edits must never go out under another's name. */
  isAuthor(): Promise<boolean>;
}

/** `undone` tells this person's own undo or redo from a colleague's change. */
type ShiftListener = (field: TextPath, shift: Change, undone: boolean) => void;

const AGAIN_MS = 3_000;
const TAKEN_OVER: Refusal = { code: "taken-over", detail: "" };
const OVERSIZED: Refusal = { code: "edit-too-large", detail: "" };

/** Drives a {@link Replica}: feeds it the server's messages, sends what it puts in flight, and tells the screen. */
export class ListSync {
  #state: SyncState = { list: null, problem: null };
  #attempt = 0;
  #following = false;
  #heardAt = new Date().toISOString();
  #isStoredCopy = false;
  #again: ReturnType<typeof setTimeout> | undefined;
  readonly #bulletin = new Bulletin();
  readonly #shiftListeners = new Set<ShiftListener>();
  readonly #history = new UndoHistory();
  readonly #drafts = new Set<() => void>();
  readonly #courier: Courier;
  readonly #keeper: Keeper;
  readonly #ports: SyncPorts;
  readonly #detach: readonly (() => void)[];

  constructor(
    readonly address: ListAddress,
    ports: SyncPorts,
    inherited?: Kept,
  ) {
    this.#ports = ports;
    this.#courier = new Courier(ports.connection, address, ports.author);
    this.#keeper = new Keeper(ports.shelf, {
      changed: () => this.#step(),
      lost: () => this.#act((replica) => Replica.rewind(replica, replica, TAKEN_OVER)),
    });
    if (inherited) this.#startFrom(inherited);
    this.#detach = [
      ports.connection.observe(() => void this.#recallIfOffline()),
      ports.overview.observe(() => this.#step()),
      ports.connection.attend({ opened: () => void this.#resume(), received: (message) => this.#take(message) }),
    ];
    if (ports.connection.status() !== "online") void this.#resume();
    void this.#recallIfOffline();
  }

  readonly state = (): SyncState => this.#state;

  readonly observe = this.#bulletin.observe;

  readonly observeKeys = this.#bulletin.observeKeys;

  /** Hears, at once and in order, of each change to a shown text that was not typed here. */
  onShift(listener: ShiftListener): () => void {
    this.#shiftListeners.add(listener);
    return () => this.#shiftListeners.delete(listener);
  }

  /** Edits of one `gesture`, or else of one click or key, are undone together. */
  edit(edit: Edit, gesture?: Gesture): void {
    this.editAll([edit], gesture);
  }

  editAll(edits: readonly Edit[], gesture?: Gesture): void {
    let content = this.#state.list?.content;
    if (content === undefined) return;
    for (const edit of edits) {
      this.#history.record(content, edit, gesture);
      content = foresee(content, edit);
    }
    this.#perform(edits);
  }

  type(field: TextPath, change: Change, gesture?: Gesture): void {
    const deed = { type: "Typing", field, change } as const;
    if (this.#state.list) this.#history.record(this.#state.list.content, deed, gesture);
    this.#step((replica) => Replica.perform(replica, newId(), deed));
    this.#bulletin.tellOfKey();
  }

  /** On leaving a long text, so that whatever is pressed next knows of its last keys. */
  endTyping(): void {
    this.#bulletin.tellNow();
  }

  /** Takes back this person's latest step, or their latest undo, by new edits. Null if there is none. */
  takeBack(direction: Direction): Outcome | null {
    this.commitDrafts();
    const outcome = this.#state.list && this.#history.take(direction, this.#state.list.content);
    if (outcome === null) return null;
    this.#perform(outcome.deeds);
    for (const deed of outcome.deeds) {
      if (deed.type === "Typing") for (const listener of this.#shiftListeners) listener(deed.field, deed.change, true);
    }
    return outcome;
  }

  /** Lets edits void the signatures that the list had at `version`, and no later ones. */
  unlock(version: number): void {
    this.#act((replica) => Replica.openAt(replica, version));
  }

  retry(setback: string): void {
    const { list } = this.#state;
    const { edit, refusal } = list?.setbacks.find(({ id }) => id === setback) ?? {};
    if (list && edit && edit.type !== "Typing" && isValueEdit(edit) && refusal?.code === "clash") {
      // Undoing "Keep mine" gives the colleague their value back.
      this.#history.record(list.content, { ...edit, previous: valueAt(list.replica.content, edit) });
    }
    this.#act((replica) => Replica.retry(replica, setback, newId()));
  }

  drop(setback: string): void {
    this.#act((replica) => Replica.drop(replica, setback));
  }

  /** Counts a cell that is being typed in as unsaved, until the returned function is called. */
  holdDraft(commit: () => void): () => void {
    this.#drafts.add(commit);
    this.#act();
    return () => {
      if (this.#drafts.delete(commit)) this.#act();
    };
  }

  commitDrafts(): void {
    for (const commit of [...this.#drafts]) commit();
  }

  close(): void {
    this.#ports.connection.send({ type: "unsubscribe", ...this.address });
    this.#halt();
    for (const detach of this.#detach) detach();
  }

  /** Loads or mends the copy if need be, then follows the log from where it stands. `rewound` is why it cannot. */
  async #resume(rewound?: Refusal): Promise<void> {
    const attempt = this.#halt();
    const known = this.#state.list?.replica;
    const needsList = known === undefined || known.astray || rewound !== undefined;
    try {
      const [isAuthor, list] = await Promise.all([
        this.#ports.isAuthor(),
        needsList ? this.#ports.load(rewound ? undefined : known?.position) : null,
      ]);
      if (attempt !== this.#attempt || !isAuthor) return;
      // A stored copy that has been opened meanwhile may have edits on it, so it catches up by events.
      if (list && (known !== undefined || this.#state.list === null)) this.#adopt(list, rewound);
      this.#isStoredCopy = false;
      this.#state = { ...this.#state, problem: null };
      this.#following = true;
      this.#courier.forget();
      const after = this.#state.list?.replica.position ?? 0;
      this.#ports.connection.send({ type: "subscribe", ...this.address, after });
      this.#step();
    } catch (problem) {
      if (attempt !== this.#attempt) return;
      this.#fail(problem);
      this.#again = setTimeout(() => void this.#resume(rewound), AGAIN_MS);
    }
  }

  async #recallIfOffline(): Promise<void> {
    const isNeeded = () => this.#state.list === null && this.#ports.connection.status() === "offline";
    const kept = isNeeded() ? await this.#ports.recall() : undefined;
    if (kept && isNeeded()) this.#startFrom(kept);
  }

  #startFrom({ replica, standing, time }: Kept): void {
    this.#heardAt = time;
    this.#isStoredCopy = true;
    this.#publish(replica, standing, null);
  }

  /** Stops following, and outdates any attempt to resume that is under way. */
  #halt(): number {
    this.#following = false;
    clearTimeout(this.#again);
    return ++this.#attempt;
  }

  #adopt(list: AssignmentList, rewound?: Refusal): void {
    const snapshot = { position: list.position, version: list.version, content: contentOf(list) };
    const known = this.#state.list?.replica;
    if (known === undefined) this.#publish(Replica.start(snapshot), list, null);
    else if (rewound) this.#publish(Replica.rewind(known, snapshot, rewound), list, null);
    else this.#step((replica) => Replica.repair(replica, snapshot.content));
  }

  #take(message: Incoming): void {
    if (message.type === "events" && this.#following && scopeKey(message) === scopeKey(this.address)) {
      for (const event of message.events) this.#receive(event);
      if (this.#state.list?.replica.astray) void this.#resume();
    } else if (message.type === "refused" && message.commandId !== null) {
      const { commandId, code, detail, args } = message;
      if (!this.#courier.carries(commandId)) return;
      const refusal = { code, detail, args };
      if (this.#courier.postpones(commandId, refusal, () => this.#step())) this.#step(undefined, refusal);
      else this.#step((replica) => Replica.refuse(replica, commandId, refusal), null);
    } else if (message.type === "refused" && message.request === "subscribe") {
      if (scopeKey(message) !== scopeKey(this.address)) return;
      if (message.code === "position-ahead") void this.#resume(message);
      else this.#fail(message);
    }
  }

  #receive(event: Replica.ListEvent): void {
    const before = this.#state.list?.replica.edited.byOthers;
    this.#step((replica) => Replica.receive(replica, event), null);
    if (this.#state.list?.replica.edited.byOthers !== before && changesContent(event)) this.#history.overtake(event);
  }

  #perform(deeds: readonly Deed[]): void {
    this.#act((replica) => deeds.reduce((done, deed) => Replica.perform(done, newId(), deed), replica));
  }

  /** One's own edit shows at once. */
  #act(change?: (replica: Replica.Replica) => Replica.Replica): void {
    this.#step(change);
    this.#bulletin.tellNow();
  }

  #step(change = (replica: Replica.Replica) => replica, delay = this.#state.list?.delay ?? null): void {
    const { list } = this.#state;
    if (list === null) return;
    const overview = this.#ports.overview.watched().view;
    const watched = overview && "lists" in overview && overview.lists.find((each) => each.list === this.address.list);
    const standing = watched && watched.version >= list.standing.version ? watched : list.standing;
    this.#publish(change(list.replica), standing, delay);
  }

  #publish(changed: Replica.Replica, standing: Standing, delay: Refusal | null): void {
    const before = this.#state.list;
    let replica = standing.status === "draft" ? Replica.openAt(changed, standing.version) : changed;
    if (this.#following && this.#ports.connection.status() === "online") {
      this.#heardAt = new Date().toISOString();
      replica = Replica.launch(replica, newId);
      for (const { commandId } of Replica.inFlight(replica).filter(isOversized)) {
        replica = Replica.refuse(replica, commandId, OVERSIZED);
      }
      this.#courier.deliver(Replica.inFlight(replica).filter(({ commandId }) => this.#keeper.allows(commandId)));
    }
    this.#keeper.keep({ replica, standing, time: this.#heardAt });
    const derived = { content: Replica.shown(replica), standing, setbacks: setbacks(replica) };
    const stable = replaceEqualDeep(
      before && { content: before.content, standing: before.standing, setbacks: before.setbacks },
      derived,
    );
    const unsaved = unsavedCount(replica) + this.#drafts.size;
    const typing = this.#drafts.size > 0;
    const can = { undo: typing || this.#history.has("undo"), redo: !typing && this.#history.has("redo") };
    this.#state = {
      ...this.#state,
      list: {
        ...stable,
        replica,
        unsaved,
        delay,
        can,
        fragile: this.#keeper.fragile,
        asOf: this.#isStoredCopy ? this.#heardAt : null,
      },
    };

    for (const field of Replica.typedTexts(replica)) {
      const { shift } = Replica.typingIn(replica, field);
      if (shift === before?.replica.typing[field]?.shift || shift.length === 0) continue;
      this.#history.shift(field, shift);
      for (const listener of this.#shiftListeners) listener(field, shift, false);
    }
    this.#bulletin.tellSoon();
  }

  #fail(problem: unknown): void {
    this.#state = { ...this.#state, problem };
    this.#bulletin.tellNow();
  }
}
