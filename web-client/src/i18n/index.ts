import { IntlMessageFormat } from "intl-messageformat";
import { isRefusal } from "../api/problem";
import english from "./en";

/** Every language has English's keys, so a missing message fails the type check. */
export type Catalogue = typeof english;
export type MessageKey = { [Area in keyof Catalogue]: `${Area}.${keyof Catalogue[Area] & string}` }[keyof Catalogue];
export type MessageArgs = Record<string, string | number | boolean | null | undefined>;

export const locale = "en";

const messages = new Map<string, string>(
  Object.entries(english).flatMap(([area, texts]) =>
    Object.entries<string>(texts).map(([key, text]) => [`${area}.${key}`, text] as const),
  ),
);
const formats = new Map<string, IntlMessageFormat>();

/** The ICU message `area.key`, from `en/area.json`. */
export function t(key: MessageKey, args?: MessageArgs): string {
  let format = formats.get(key);
  if (!format) {
    format = new IntlMessageFormat(messages.get(key) ?? key, locale, undefined, { ignoreTag: true });
    formats.set(key, format);
  }
  return String(format.format(args));
}

/** For keys that come from the server, which may be newer than this client. */
export function isMessageKey(key: string): key is MessageKey {
  return messages.has(key);
}

/** A sentence for a refusal, or for anything else that was thrown. */
export function describeProblem(problem: unknown): string {
  if (!isRefusal(problem)) return t("refusals.unexpected");
  const key = `refusals.${problem.code}`;
  const args = Object.entries(problem.args ?? {}).map(([name, value]) => [name, printable(value)] as const);
  try {
    return isMessageKey(key) ? t(key, Object.fromEntries(args)) : problem.detail;
  } catch {
    // The message names a value that this server did not send.
    return problem.detail;
  }
}

function printable(value: unknown): string | number {
  if (Array.isArray(value)) return new Intl.ListFormat(locale).format(value.map(String));
  return typeof value === "number" ? value : String(value);
}
