import { t } from "../../i18n";
import type { NamedOrigin } from "./useOrigin";

/** How far a list has come from the period that it was carried from. */
export function OriginSign({ origin: { name, lists }, list }: { origin: NamedOrigin; list: string }) {
  const count = lists.find((each) => each.list === list)?.differences.length;
  return (
    <span className={count === 0 ? "small muted" : "small differs"}>
      {count === undefined ? t("carrying.new", { name }) : t("carrying.differences", { name, count })}
    </span>
  );
}
