import { newId } from "../api/ids";

const KEY = "muster.display";

/** This screen's own secret, which becomes its token once a planner confirms its code. */
export function keptSecret(): string {
  try {
    return localStorage.getItem(KEY) ?? newSecret();
  } catch {
    return newSecret();
  }
}

export function newSecret(): string {
  const secret = newId(32);
  try {
    localStorage.setItem(KEY, secret);
  } catch {
    // A browser that forbids storage must be paired again after each reload.
  }
  return secret;
}
