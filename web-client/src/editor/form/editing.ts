import { createContext } from "react";
import type { ListSync } from "../../sync/ListSync";
import type { Announcer } from "../presence/Announcer";

export interface Editor {
  readonly sync: ListSync;
  readonly announcer: Announcer;
  /** The list is signed or withdrawn. Its fields stay in place, read-only, so that nobody loses their focus. */
  readonly locked: boolean;
}

/** Null where the form is only read: by an auditor, in the field, or in the past. */
export const Editing = createContext<Editor | null>(null);
