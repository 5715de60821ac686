import { createContext } from "react";
import type { WorksheetCommand } from "../../api/worksheet";

type WithoutPeriod<Command> = Command extends unknown ? Omit<Command, "period"> : never;

/** Resolves once the worksheet on screen shows what the command did. */
export type Send = (command: WithoutPeriod<WorksheetCommand>) => Promise<void>;

export interface Sender {
  /** Tells this worksheet from those of other periods. */
  readonly sheet: string;
  readonly send: Send;
  readonly edits: boolean;
}

export const Sending = createContext<Sender>({ sheet: "", send: () => Promise.resolve(), edits: false });
