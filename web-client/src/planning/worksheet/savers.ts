import { CellSaver } from "./CellSaver";

/** By period and cell. They outlive the page, so that text which could not be saved is there when its author is back. */
const savers = new Map<string, CellSaver>();

/** The one saver of a cell, which from now on saves through `send`. */
export function saverOf(cell: string, send: CellSaver["send"]): CellSaver {
  const saver = savers.get(cell) ?? new CellSaver(send);
  saver.send = send;
  savers.set(cell, saver);
  return saver;
}

export const unsavedCells = () => [...savers.values()].filter((saver) => saver.typed() !== null).length;
