import { newId } from "../../api/ids";
import { keepPreference, preference } from "../../offline/preferences";

const KEY = "muster.display";

/** This screen's own secret, which becomes its token once a planner confirms its code. */
export function keptSecret(): string {
  return preference(KEY) ?? newSecret();
}

export function newSecret(): string {
  const secret = newId(32);
  keepPreference(KEY, secret);
  return secret;
}
