import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { Deed, Deeds } from "../../api/audit";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { Button } from "../../design/Button";
import { EmptyState, Loading, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { formatDay, wallTime } from "../../time/format";
import { useParameters } from "../address";
import { AuditFrame } from "../AuditFrame";
import { DeedRow } from "./DeedRow";
import { Filters } from "./Filters";
import { typesOf } from "./sentences";
import { KINDS } from "./telling";
import "./deeds.css";

const REFRESH_MS = 10_000;

export default function HistoryPage({ incident }: { incident: string }) {
  return (
    <AuditFrame incident={incident} screen="history">
      {(view) => (
        <>
          <Filters incident={view} />
          <Entries incident={view} />
        </>
      )}
    </AuditFrame>
  );
}

function Entries({ incident }: { incident: Incident }) {
  const { period, list, person, role, resource, identifier, kind, from, to } = useParameters();
  const types = KINDS.filter((each) => each === kind)
    .flatMap(typesOf)
    .join();
  const search = { period, list, person, role, resource, identifier, types, from, to };
  const path = `${apiPath(incident.incident)}/history`;
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage, isPlaceholderData } = useInfiniteQuery({
    queryKey: [path, search],
    queryFn: ({ pageParam: before }) => get<Deeds>(path + queryOf({ ...search, before })),
    initialPageParam: null as number | null,
    getNextPageParam: ({ entries, more }) => (more ? entries.at(-1)?.position : null),
    placeholderData: keepPreviousData,
    // New entries come in at the top, and must not push away what someone has scrolled down to.
    refetchInterval: ({ state }) => state.data?.pages.length === 1 && (scrollY > 0 ? false : REFRESH_MS),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  if (data === undefined) return error ? <ProblemNotice problem={error} /> : <Loading />;

  const days = new Map<string, Deed[]>();
  for (const deed of data.pages.flatMap((page) => page.entries)) {
    const { day } = wallTime(deed.time, incident.timeZone);
    days.set(day, [...(days.get(day) ?? []), deed]);
  }
  if (days.size === 0) return <EmptyState title={t("audit.noEntries")}>{t("audit.noEntriesText")}</EmptyState>;
  return (
    <>
      <div className="deeds" aria-busy={isPlaceholderData}>
        {[...days].map(([day, deeds]) => (
          <section key={day}>
            <h2>{formatDay(day, "long")}</h2>
            <ol>
              {deeds.map((deed) => (
                <DeedRow key={deed.firstPosition} incident={incident} deed={deed} />
              ))}
            </ol>
          </section>
        ))}
      </div>
      <ProblemNotice problem={error} />
      {hasNextPage && (
        <div>
          <Button isPending={isFetchingNextPage} onPress={() => void fetchNextPage()}>
            {t("history.more")}
          </Button>
        </div>
      )}
    </>
  );
}
