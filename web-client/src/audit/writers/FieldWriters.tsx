import { useMemo } from "react";
import { Link } from "wouter";
import type { Writings } from "../../api/audit";
import { apiPath, queryOf } from "../../api/paths";
import { useGet } from "../../api/queries";
import { isLink } from "../../content/columns";
import { FIELDS, pathOf, TABLES, TEXTS, type Content } from "../../content/content";
import { pathName, spoken } from "../../content/names";
import { columnOf, valueOf } from "../../content/paths";
import { Select } from "../../design/fields";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { formatDayAndTime } from "../../time/format";
import { usePaced } from "../../time/usePaced";
import { auditPath } from "../address";
import { RestoreButton } from "../restoring/RestoreButton";
import type { WriterProps } from "./WriterPanel";

const REFRESH_MS = 2_000;

/** The fields that say something, and the chosen one even if it is empty. */
function pathsIn(content: Content, chosen: string): string[] {
  const cells = TABLES.flatMap((table) =>
    content.tables[table].flatMap(({ id: row, cells }) =>
      Object.keys(cells).flatMap((column) => (column === "post" ? [] : pathOf({ table, row, column }))),
    ),
  );
  const filled = [...TEXTS, ...FIELDS, ...cells].filter((path) => valueOf(content, path) && !isLink(columnOf(path)));
  return filled.includes(chosen) || valueOf(content, chosen) === undefined ? filled : [chosen, ...filled];
}

export default function FieldWriters({
  path,
  onChoose,
  ...props
}: WriterProps & { path: string; onChoose: (path: string) => void }) {
  const { content } = props;
  const options = useMemo(
    () => pathsIn(content, path).map((value) => ({ value, label: pathName(content, value) })),
    [content, path],
  );
  const known = options.some(({ value }) => value === path);
  return (
    <div className="stack">
      <Select
        label={t("audit.field")}
        value={known ? path : ""}
        options={known ? options : [{ value: "", label: t("audit.clickAField") }, ...options]}
        onChange={onChoose}
      />
      {known && <Values {...props} path={path} />}
    </div>
  );
}

function Values({ incident, address, at, version = 0, path }: WriterProps & { path: string }) {
  const { data, error } = useGet<Writings>(
    `${apiPath(address.incident, address.period, address.list)}/writers${queryOf({ field: path, at })}`,
    usePaced(version, REFRESH_MS),
  );
  if (data === undefined) return <ProblemNotice problem={error} />;
  if (data.writings.length === 0) return <p className="muted">{t("audit.neverWritten")}</p>;
  return (
    <>
      <ol>
        {data.writings.map(({ value, position, time, by, period, list, location }, index) => {
          const elsewhere = [
            list !== address.list && listName(location),
            period !== address.period && nameOfPeriod(incident, period),
          ].filter(Boolean);
          return (
            <li key={position}>
              <p>
                <strong>{t(index === 0 ? "audit.lastWrittenBy" : "audit.earlierBy", { name: by.name })}</strong>
              </p>
              <p className="small">
                <Link href={auditPath(address.incident, "replay", { period, list, at: position })}>
                  {[formatDayAndTime(time, incident.timeZone), ...elsewhere].join(" · ")}
                </Link>
              </p>
              <p className="written">{spoken(columnOf(path), value)}</p>
              {(index > 0 || typeof at === "number") && (
                <RestoreButton
                  incident={incident}
                  address={address}
                  restoration={{ path, value }}
                  what={spoken(columnOf(path), value)}
                />
              )}
            </li>
          );
        })}
      </ol>
      {data.more && <p className="muted small">{t("audit.moreWritings")}</p>}
    </>
  );
}
