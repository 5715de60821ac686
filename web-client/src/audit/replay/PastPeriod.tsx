import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import type { ListSummary, Overview } from "../../api/list";
import { apiPath, queryOf } from "../../api/paths";
import { StatusBadge } from "../../design/Badge";
import { EmptyState, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName, periodName } from "../../i18n/names";
import { formatSpan } from "../../time/format";
import { Forms } from "./Forms";
import { REPLAY, replayPath, type Moment } from "./moment";
import { Absent } from "./PastList";
import { useMarkInView, usePastList } from "./usePastList";

interface Props {
  incident: Incident;
  moment: Moment;
  period: string;
}

/** A whole period as it stood: its lists at a glance, then each as its form. The one that the step changed is first. */
export function PastPeriod({ incident, moment: wanted, period: wantedPeriod }: Props) {
  const query = queryOf({ at: wanted.position, inForce: wanted.asked.inForce });
  const { data, error } = useQuery({
    queryKey: [REPLAY, incident.incident, wantedPeriod, wanted.asked, query],
    queryFn: async () => ({
      moment: wanted,
      overview: await get<Overview>(apiPath(incident.incident, wantedPeriod) + query),
    }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  if (data === undefined) return <Absent incident={incident} moment={wanted} problem={error} />;
  const { moment, overview } = data;
  const { period, lists, objectives } = overview;
  const stepped = lists.find(({ list }) => moment.step?.period === period && moment.step.list === list);
  const shared = { incident, moment, period };
  return (
    <>
      <section className="panel past-period">
        <h2>
          {periodName(overview, incident.timeZone)}{" "}
          <span className="muted">{formatSpan(overview, incident.timeZone)}</span>
        </h2>
        {objectives && <p className="reason">{objectives}</p>}
        <ul>
          {lists.map((list) => (
            <li key={list.list}>
              <Link
                href={replayPath(incident.incident, { ...moment.asked, list: list.list })}
                aria-current={list === stepped && "step"}
              >
                <span>{listName(list)}</span> <StatusBadge {...list} />
              </Link>
            </li>
          ))}
        </ul>
      </section>
      {lists.length === 0 && (
        <EmptyState title={t(moment.asked.inForce ? "replay.noneApproved" : "replay.noLists")}>
          {t("replay.absentText")}
        </EmptyState>
      )}
      {stepped && <LazyForm {...shared} summary={stepped} stepped />}
      {lists.map((list) => list !== stepped && <LazyForm key={list.list} {...shared} summary={list} />)}
    </>
  );
}

/** Read only while it is near the screen, since a period may have a hundred. */
function LazyForm({ incident, moment, period, summary, stepped }: Props & { summary: ListSummary; stepped?: boolean }) {
  const section = useRef<HTMLElement>(null);
  const [near, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: "100% 0px",
    });
    if (section.current) observer.observe(section.current);
    return () => observer.disconnect();
  }, []);

  const { position: at, asked, step } = moment;
  const address = { incident: incident.incident, period, list: summary.list };
  const wanted = stepped === true || near;
  const { data, error } = usePastList({ address, at, inForce: asked.inForce, step: stepped ? step : null }, wanted);
  const frame = useMarkInView(stepped && asked.at !== undefined ? data : undefined);
  return (
    <section ref={section} className="past past-form">
      <h2 className="cluster">
        <Link href={replayPath(incident.incident, { ...asked, list: summary.list })}>{listName(summary)}</Link>
        <StatusBadge {...summary} />
      </h2>
      <ProblemNotice problem={error} />
      <div ref={frame} className="stack">
        {data && <Forms {...data} inForce={asked.inForce} />}
      </div>
    </section>
  );
}
