import { IntlMessageFormat } from "intl-messageformat";
import type { Areas } from "./areas";
import type english from "./en";

/** Every language has English's keys and arguments: `scripts/check-messages.mjs` fails the build otherwise. */
export type Catalogue = typeof english;
export type MessageKey = { [Area in keyof Catalogue]: `${Area}.${keyof Catalogue[Area] & string}` }[keyof Catalogue];
export type MessageArgs = Record<string, string | number | boolean | null | undefined>;

/** That of the screen's language. It changes, so keep nothing made from it, or from `t`, at a module's top level. */
export let locale = "en";

let messages = new Map<string, string>();
const formats = new Map<string, IntlMessageFormat>();

export function installMessages(areas: Areas, theirLocale: string): void {
  locale = theirLocale;
  formats.clear();
  messages = new Map(
    Object.entries(areas).flatMap(([area, texts]) =>
      Object.entries(texts).map(([key, text]) => [`${area}.${key}`, text] as const),
    ),
  );
}

/** The ICU message `area.key`, from `area.json` in the screen's language. */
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
