import { useDeferredValue, useMemo, useState } from "react";
import { Link } from "wouter";
import type { Hours, ResourceEffort } from "../../api/audit";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { useGet } from "../../api/queries";
import { LinkButton } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { VirtualTable } from "../../design/VirtualTable";
import { t } from "../../i18n";
import { fold } from "../../i18n/fold";
import { nameOfPeriod } from "../../i18n/names";
import { auditPath } from "../address";
import { minutesOf, sought } from "./effort";
import { EffortCells, effortColumns } from "./EffortCells";
import "../../planning/roster/roster.css";

/** Each resource's hours, in one period or in all, with the way to its trail. */
export function ResourceHours({ incident, period }: { incident: Incident; period: string | undefined }) {
  const query = useGet<Hours>(`${apiPath(incident.incident)}/hours${queryOf({ period })}`);
  const [typed, setTyped] = useState("");
  const [order, setOrder] = useState("name");
  const words = useDeferredValue(typed).trim();
  const title =
    period === undefined ? t("trail.byResource") : t("trail.byResourceIn", { period: nameOfPeriod(incident, period) });
  return (
    <section className="stack">
      <div className="hours-search">
        <h2>{title}</h2>
        <input
          type="search"
          className="input"
          aria-label={t("trail.search")}
          placeholder={t("trail.search")}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <select
          className="input"
          aria-label={t("trail.order")}
          value={order}
          onChange={({ target }) => setOrder(target.value)}
        >
          <option value="name">{t("trail.byName")}</option>
          <option value="hours">{t("trail.byHours")}</option>
        </select>
      </div>
      <Loaded query={query}>
        {({ resources }) => (
          <Found
            key={`${order}/${words}`}
            incident={incident.incident}
            label={title}
            resources={resources}
            words={words}
            byHours={order === "hours"}
          />
        )}
      </Loaded>
    </section>
  );
}

interface FoundProps {
  incident: string;
  label: string;
  resources: ResourceEffort[];
  words: string;
  byHours: boolean;
}

function Found({ incident, label, resources, words, byHours }: FoundProps) {
  const found = useMemo(() => {
    const wanted = fold(words).split(/\s+/);
    const matching = resources.filter(({ identifier, requestNumber }) =>
      wanted.every((word) => fold(`${identifier} ${requestNumber}`).includes(word)),
    );
    return byHours ? matching.sort((a, b) => minutesOf(b) - minutesOf(a)) : matching;
  }, [resources, words, byHours]);
  if (found.length === 0) {
    const follow = words && (
      <LinkButton href={auditPath(incident, "trail", { identifier: words })}>
        {t("trail.follow", { name: words })}
      </LinkButton>
    );
    return (
      <EmptyState title={t("trail.noResources")} action={follow}>
        {t("trail.noResourcesText")}
      </EmptyState>
    );
  }
  const columns = [
    { label: t("audit.resource") },
    { label: t("trail.periods"), className: "number" },
    ...effortColumns(),
  ];
  return (
    <VirtualTable
      label={label}
      columns={columns}
      className="hours-table"
      rows={found}
      keyOf={(line) => `${line.resource}/${line.identifier}`}
    >
      {(line) => (
        <>
          <th scope="row">
            {line.identifier ? (
              <Link href={auditPath(incident, "trail", sought(line))}>{line.identifier}</Link>
            ) : (
              t("editor.unnamed.resources")
            )}{" "}
            <span className="muted small">{line.requestNumber}</span>
          </th>
          <td className="number">{line.periods}</td>
          <EffortCells effort={line} />
        </>
      )}
    </VirtualTable>
  );
}
