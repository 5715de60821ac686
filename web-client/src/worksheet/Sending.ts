import { createContext } from "react";
import type { WorksheetCommand } from "../api/worksheet";

type WithoutPeriod<Command> = Command extends unknown ? Omit<Command, "period"> : never;

/** Resolves once the worksheet on screen shows what the command did. */
export type Send = (command: WithoutPeriod<WorksheetCommand>) => Promise<void>;

/** Null for somebody who may only read. */
export const Sending = createContext<Send | null>(null);
