import type { TextPath } from "../../content/content";
import { connection, thisEditor } from "../../live";
import type { Whereabouts } from "../../live/messages";
import type { ListSync } from "../../sync/ListSync";
import { toConfirmed } from "./offsets";

export interface Selection {
  readonly field: TextPath;
  readonly anchor: number;
  readonly head: number;
}

const PACE_MS = 80;
const NOWHERE = { field: null, anchor: null, head: null, version: null };

/** Tells colleagues where this person is in a list, when that changes and no faster than the eye follows. */
export class Announcer {
  #focus: string | Selection | null = null;
  #told = "";
  #due = false;
  #present = false;

  constructor(private readonly sync: ListSync) {}

  /** Shows this person on the list until the returned function is called. */
  arrive(): () => void {
    this.#present = true;
    const opened = () => {
      this.#told = "";
      this.#soon();
    };
    const detach = [this.sync.observe(() => this.#soon()), connection.attend({ opened, received: () => undefined })];
    return () => {
      this.#present = false;
      this.#send({ ...NOWHERE, list: null });
      for (const each of detach) each();
    };
  }

  /** A cell's path, a selection in a long text, or null on leaving either. */
  focus(focus: string | Selection | null): void {
    this.#focus = focus;
    this.#soon();
  }

  #soon(): void {
    if (this.#due) return;
    this.#due = true;
    setTimeout(() => {
      this.#due = false;
      const here = this.#whereabouts();
      // Colleagues carry a caret through later versions themselves, but cannot know where my own edit left it.
      const news = JSON.stringify([here.field, here.anchor, here.head, this.sync.state().list?.replica.edited.byMe]);
      if (!this.#present || news === this.#told) return;
      this.#told = news;
      this.#send(here);
    }, PACE_MS);
  }

  #whereabouts(): Whereabouts {
    const focus = this.#focus;
    const { list } = this.sync.address;
    const replica = this.sync.state().list?.replica;
    if (focus === null || replica === undefined) return { ...NOWHERE, list };
    if (typeof focus === "string") return { ...NOWHERE, list, field: focus };
    const { field } = focus;
    const [anchor, head] = [toConfirmed(replica, field, focus.anchor), toConfirmed(replica, field, focus.head)];
    return { list, field, anchor, head, version: replica.version };
  }

  #send(whereabouts: Whereabouts): void {
    const { incident, period } = this.sync.address;
    connection.send({ type: "presence", incident, period, editor: thisEditor, ...whereabouts });
  }
}
