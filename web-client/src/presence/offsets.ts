import type { TextField } from "../api/list";
import type { Replica } from "../sync/replica";
import { apply, follow, invert } from "../sync/text/change";
import { unconfirmed } from "../sync/typing";

/** An offset in the text on screen, as an offset in the confirmed text, which colleagues have too. */
export function toConfirmed(replica: Replica, field: TextField, offset: number): number {
  const confirmed = replica.content.texts[field];
  const [flight, buffer] = unconfirmed(replica.typing[field]);
  return [invert(apply(confirmed, flight), buffer), invert(confirmed, flight)].reduce(follow, offset);
}

/** An offset in the text at `version`, as an offset in the text on screen. */
export function toShown(replica: Replica, field: TextField, version: number, offset: number): number {
  const since = replica.trail.filter((each) => each.field === field && each.version > version);
  return [...since.map(({ changes }) => changes), ...unconfirmed(replica.typing[field])].reduce(follow, offset);
}
