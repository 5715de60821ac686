import { locale, t } from "./messages";

/** "A, B and C". Past `most` it ends "and 2 more", though never "and 1 more", which saves nothing. */
export function enumerate(names: readonly string[], most = Infinity): string {
  const rest = names.length - most;
  const said = rest > 1 ? [...names.slice(0, most), t("common.more", { count: rest })] : names;
  return new Intl.ListFormat(locale).format(said);
}
