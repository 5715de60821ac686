import { textAt, type TextPath } from "../../content/content";
import { typingIn, type Replica } from "../../sync/replica";
import { apply, follow, invert } from "../../sync/text/change";
import { unconfirmed } from "../../sync/typing";

/** An offset in the text on screen, as an offset in the confirmed text, which colleagues have too. */
export function toConfirmed(replica: Replica, field: TextPath, offset: number): number {
  const confirmed = textAt(replica.content, field);
  const [flight, buffer] = unconfirmed(typingIn(replica, field));
  return [invert(apply(confirmed, flight), buffer), invert(confirmed, flight)].reduce(follow, offset);
}

/** An offset in the text at `version`, as an offset in the text on screen. */
export function toShown(replica: Replica, field: TextPath, version: number, offset: number): number {
  const since = replica.trail.filter((each) => each.field === field && each.version > version);
  return [...since.map(({ changes }) => changes), ...unconfirmed(typingIn(replica, field))].reduce(follow, offset);
}
