import type { FieldView } from "../../api/field";
import type { Held } from "../grants/GrantedWatch";

type Kept = Pick<Held<FieldView>, "granted" | "heardAt">;

const PREFIX = "muster.field.";

/** The last view of a link, for when there is no signal. Those of links that have expired are thrown away first. */
export function recall(token: string): Partial<Kept> {
  try {
    const read = (key: string) => JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Kept>;
    for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
      if (!(Date.parse(read(key).granted?.grant.expires ?? "") > Date.now())) localStorage.removeItem(key);
    }
    return read(PREFIX + token);
  } catch {
    return {};
  }
}

/** A link that has ended has no view, and so leaves nothing on the phone. */
export function keep(token: string, { granted, heardAt }: Kept): void {
  try {
    if (granted) localStorage.setItem(PREFIX + token, JSON.stringify({ granted, heardAt }));
    else localStorage.removeItem(PREFIX + token);
  } catch {
    // A browser that forbids storage keeps the view until the page is left.
  }
}

/** A sign-out leaves no plan in the browser, however it came there. */
export function forgetSheets(): void {
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
  } catch {
    // A browser that forbids storage has kept none.
  }
}
