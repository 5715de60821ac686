import { replaceEqualDeep } from "@tanstack/react-query";
import { newId } from "../api/ids";
import type { AssignmentList, Standing } from "../api/list";
import type { Refusal } from "../api/problem";
import type { Connection } from "../live/Connection";
import { scopeKey, type Incoming } from "../live/messages";
import type { Watch } from "../live/Watch";
import { contentOf, type Content, type TextPath } from "./content";
import { Courier, isOversized, type ListAddress } from "./Courier";
import type { Edit } from "./edits";
import * as Replica from "./replica";
import type { Change } from "./text/change";
import { setbacks, unsavedCount, type Setback } from "./unsaved";

export interface Synced {
  readonly replica: Replica.Replica;
  /** With the edits that wait. */
  readonly content: Content;
  readonly standing: Standing;
  readonly setbacks: readonly Setback[];
  readonly unsaved: number;
  /** Why the server keeps asking to wait. */
  readonly delay: Refusal | null;
}

export interface SyncState {
  /** Null until the list has loaded. */
  readonly list: Synced | null;
  /** Why the list cannot be loaded or followed. */
  readonly problem: unknown;
}

export interface SyncPorts {
  readonly connection: Connection;
  /** Of the list's period. */
  readonly overview: Watch;
  load(at?: number): Promise<AssignmentList>;
  /** Asked on each new socket, which is whoever's signed in last: edits must never go out under another's name. */
  isAuthor(): Promise<boolean>;
}

/** News from the server is drawn in batches, so that a roomful of typists leaves time for one's own keys. */
const NEWS_MS = 50;
const AGAIN_MS = 3_000;
const OVERSIZED: Refusal = { code: "edit-too-large", detail: "" };

/** Drives a {@link Replica}: feeds it the server's messages, sends what it puts in flight, and tells the screen. */
export class ListSync {
  #state: SyncState = { list: null, problem: null };
  #attempt = 0;
  #following = false;
  #news: ReturnType<typeof setTimeout> | undefined;
  #again: ReturnType<typeof setTimeout> | undefined;
  readonly #observers = new Set<() => void>();
  readonly #shiftListeners = new Set<(field: TextPath, shift: Change) => void>();
  readonly #drafts = new Set<() => void>();
  readonly #courier: Courier;
  readonly #ports: SyncPorts;
  readonly #detach: readonly (() => void)[];

  constructor(
    readonly address: ListAddress,
    ports: SyncPorts,
  ) {
    this.#ports = ports;
    this.#courier = new Courier(ports.connection, address);
    this.#detach = [
      ports.overview.observe(() => this.#step()),
      ports.connection.attend({ opened: () => void this.#resume(), received: (message) => this.#take(message) }),
    ];
    if (ports.connection.status() !== "online") void this.#resume();
  }

  readonly state = (): SyncState => this.#state;

  readonly observe = (observer: () => void): (() => void) => {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  };

  /** Hears, at once and in order, of each change to a shown text that was not typed here. */
  onShift(listener: (field: TextPath, shift: Change) => void): () => void {
    this.#shiftListeners.add(listener);
    return () => this.#shiftListeners.delete(listener);
  }

  edit(edit: Edit): void {
    this.#act((replica) => Replica.edit(replica, newId(), edit));
  }

  type(field: TextPath, change: Change): void {
    this.#act((replica) => Replica.type(replica, field, change));
  }

  /** Lets edits void the signatures that the list had at `version`, and no later ones. */
  unlock(version: number): void {
    this.#act((replica) => Replica.openAt(replica, version));
  }

  retry(setback: string): void {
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
      if (list) this.#adopt(list, rewound);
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
      for (const event of message.events) this.#step((replica) => Replica.receive(replica, event), null);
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

  /** One's own edit shows at once. */
  #act(change?: (replica: Replica.Replica) => Replica.Replica): void {
    this.#step(change);
    this.#announce();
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
      replica = Replica.launch(replica, newId);
      for (const { commandId } of Replica.inFlight(replica).filter(isOversized)) {
        replica = Replica.refuse(replica, commandId, OVERSIZED);
      }
      this.#courier.deliver(Replica.inFlight(replica));
    }
    const derived = { content: Replica.shown(replica), standing, setbacks: setbacks(replica) };
    const stable = replaceEqualDeep(
      before && { content: before.content, standing: before.standing, setbacks: before.setbacks },
      derived,
    );
    const unsaved = unsavedCount(replica) + this.#drafts.size;
    this.#state = { ...this.#state, list: { ...stable, replica, unsaved, delay } };

    for (const field of Replica.typedTexts(replica)) {
      const { shift } = Replica.typingIn(replica, field);
      if (shift === before?.replica.typing[field]?.shift || shift.length === 0) continue;
      for (const listener of this.#shiftListeners) listener(field, shift);
    }
    if (this.#news === undefined) this.#news = setTimeout(() => this.#announce(), NEWS_MS);
  }

  #fail(problem: unknown): void {
    this.#state = { ...this.#state, problem };
    this.#announce();
  }

  #announce(): void {
    clearTimeout(this.#news);
    this.#news = undefined;
    for (const observer of [...this.#observers]) observer();
  }
}
