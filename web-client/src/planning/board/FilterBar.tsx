import { cardKinds } from "../../api/board";
import { t } from "../../i18n";
import { statuses } from "./cards";
import { isFiltering, type Filter } from "./filter";

interface Props {
  filter: Filter;
  found: number;
  onChange: (filter: Filter) => void;
}

export function FilterBar({ filter, found, onChange }: Props) {
  const bind = (name: keyof Filter) => ({
    className: "input",
    value: filter[name],
    onChange: (event: { target: { value: string } }) => onChange({ ...filter, [name]: event.target.value }),
  });
  return (
    <div className="cluster board-filter" role="search">
      <input {...bind("words")} type="search" aria-label={t("board.search")} placeholder={t("board.search")} />
      <select {...bind("kind")} aria-label={t("roster.column.kind")}>
        <option value="">{t("board.allKinds")}</option>
        {cardKinds.map((kind) => (
          <option key={kind} value={kind}>
            {t(`board.kind.${kind}`)}
          </option>
        ))}
      </select>
      <select {...bind("status")} aria-label={t("roster.column.status")}>
        <option value="">{t("board.anyStatus")}</option>
        {statuses.map((status) => (
          <option key={status} value={status}>
            {t(status === "assigned" ? "board.assigned" : `roster.status.${status}`)}
          </option>
        ))}
        <option value="placeholder">{t("board.placeholders")}</option>
      </select>
      <p className="muted" role="status">
        {isFiltering(filter) && t("board.found", { count: found })}
      </p>
    </div>
  );
}
