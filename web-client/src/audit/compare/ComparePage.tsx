import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight } from "lucide-react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import type { Incident } from "../../api/incident";
import { contentOf } from "../../content/content";
import { LinkButton } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { Editing } from "../../editor/form/editing";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useParameters } from "../address";
import { AuditFrame } from "../AuditFrame";
import { ListChoice, useChoices } from "../choices";
import { Forms } from "../replay/Forms";
import { differencesOf, ListChanges } from "./ListChanges";
import { pairs } from "./pairing";
import { SidePicker } from "./SidePicker";
import { comparedIn, comparePath, listsOf, type Compared } from "./sides";
import "./compare.css";

export default function ComparePage({ incident }: { incident: string }) {
  const given = useParameters();
  return (
    <AuditFrame incident={incident} screen="compare">
      {(view) => {
        const compared = comparedIn(given, view);
        if (compared === null) return <EmptyState title={t("audit.noPeriods")}>{t("audit.noPeriodsText")}</EmptyState>;
        return (
          <>
            <Pickers incident={view} compared={compared} />
            <Differences incident={view} compared={compared} />
          </>
        );
      }}
    </AuditFrame>
  );
}

interface Props {
  incident: Incident;
  compared: Compared;
}

function Pickers({ incident, compared }: Props) {
  const { list, was, now } = compared;
  const { lists } = useChoices(incident.incident, now.period);
  const path = (changed: Partial<Compared>) => comparePath(incident.incident, { ...compared, ...changed });
  return (
    <>
      <div className="audit-fields">
        <ListChoice
          lists={lists}
          none={t("audit.wholePeriod")}
          value={list}
          onChange={(chosen) => navigate(path({ list: chosen }))}
        />
        <LinkButton variant="quiet" href={path({ was: now, now: was })}>
          <ArrowLeftRight />
          {t("compare.swap")}
        </LinkButton>
      </div>
      <div className="compare-sides">
        <SidePicker
          legend={t("compare.before")}
          incident={incident}
          list={list}
          side={was}
          onChange={(side) => navigate(path({ was: side }))}
        />
        <SidePicker
          legend={t("compare.after")}
          incident={incident}
          list={list}
          side={now}
          onChange={(side) => navigate(path({ now: side }))}
        />
      </div>
    </>
  );
}

function Differences({ incident, compared }: Props) {
  const { incident: id } = incident;
  const query = useQuery({
    queryKey: ["compared", id, compared],
    queryFn: async () => {
      const [was, now] = await Promise.all([
        listsOf(id, compared.list, compared.was),
        listsOf(id, compared.list, compared.now),
      ]);
      return pairs(was, now).map((pair) => ({ ...pair, changes: differencesOf(pair) }));
    },
    structuralSharing: false,
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {(all) => {
        if (all.length === 0) return <EmptyState title={t("compare.nothing")}>{t("compare.nothingText")}</EmptyState>;
        const differing = all.filter(({ changes }) => changes?.length !== 0);
        const only = compared.list === undefined ? undefined : all[0];
        return (
          <>
            <p role="status" className="muted">
              {only
                ? t("compare.changes", { count: only.changes?.length ?? 1 })
                : t("compare.lists", { count: differing.length, total: all.length })}
            </p>
            {differing.map((pair) => {
              const list = pair.now ?? pair.was;
              const alone = only === undefined && pair.was?.list === pair.now?.list;
              return (
                <ListChanges key={`${list.period}/${list.list}`} incident={incident} {...pair}>
                  {alone ? (
                    <Link href={comparePath(id, { ...compared, list: list.list })}>{listName(list)}</Link>
                  ) : (
                    listName(list)
                  )}
                </ListChanges>
              );
            })}
            {only?.now && (
              <Editing value={null}>
                <Forms
                  list={only.now}
                  content={contentOf(only.now)}
                  baseline={only.was && contentOf(only.was)}
                  inForce={compared.now.inForce === true || compared.now.revision !== undefined}
                />
              </Editing>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
