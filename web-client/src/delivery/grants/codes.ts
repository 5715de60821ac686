import { useSyncExternalStore } from "react";
import type { Incident } from "../../api/incident";
import { withParameters } from "../../api/paths";
import { keepPreference, preference } from "../../offline/preferences";

/** Whether printed sheets carry a QR code, and whether its link shows phone numbers. */
export const CODES = ["masked", "shown", "none"] as const;
export type Code = (typeof CODES)[number];

const KEY = "muster.code";
const changed = new EventTarget();

/** A phone cannot follow a code that leads to whichever machine reads it. */
export function isThisMachine(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1])$/.test(hostname);
}

let current: Code =
  CODES.find((code) => code === preference(KEY)) ?? (isThisMachine(location.hostname) ? "none" : "masked");

export function chooseCode(code: Code): void {
  current = code;
  changed.dispatchEvent(new Event("change"));
  keepPreference(KEY, code);
}

/** The choice made in this browser. Only those who edit issue links. */
export function useCode(incident: Incident | null): Code {
  const code = useSyncExternalStore(subscribe, () => current);
  return incident?.may.includes("edit") ? code : "none";
}

/** A PDF's query, such as `?revision=2` or nothing, with the code added. */
export function withCode(query: string, code: Code): string {
  return code === "none" ? query : withParameters(query, { link: code });
}

function subscribe(listener: () => void) {
  changed.addEventListener("change", listener);
  return () => changed.removeEventListener("change", listener);
}
