import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import { pagePath } from "../../api/paths";
import type { Hit } from "../../api/search";
import { Button } from "../../design/Button";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { formatSpan } from "../../time/format";
import { Hits, placeOf } from "./Hits";
import { useResults } from "./useResults";

export const addressOf = (query: Record<string, string>) => `?${new URLSearchParams(query).toString()}`;

/** What a search has found so far: in one period, or in all and on the roster and the radio plan. */
export function Findings({
  incident: { incident, periods: all, timeZone },
  q,
  period: only,
}: {
  incident: Incident;
  q: string;
  period: string | null;
}) {
  const { first, periods, problem, retry, searching, more } = useResults(incident, q, only);
  const count = [first?.roster, first?.channels, ...periods].reduce((sum, found) => sum + (found?.total ?? 0), 0);
  const onRoster = (words: string) => `${pagePath(incident)}/roster${addressOf({ q: words })}`;
  // The roster's own search takes any part of a cell, so the entry's first two cells find it.
  const entryOf = ({ excerpt }: Hit) =>
    excerpt
      .map(({ text }) => text)
      .join("")
      .replaceAll("…", "")
      .split(" · ", 2)
      .join(" ");
  return (
    <>
      <ProblemNotice problem={problem} action={<Button onPress={retry}>{t("common.retry")}</Button>} />
      <p className="muted" role="status">
        {searching ? t("search.searching") : !problem && t(more ? "search.soFar" : "search.count", { count })}{" "}
        {only && <Link href={addressOf({ q })}>{t("search.everywhere")}</Link>}
      </p>
      {first && (
        <Hits
          title={t("incidents.tab.roster")}
          found={first.roster}
          linkTo={(hit) => onRoster(entryOf(hit))}
          rest={onRoster(q)}
        />
      )}
      {first && (
        <Hits
          title={t("search.part.channels")}
          found={first.channels}
          linkTo={() => `${pagePath(incident)}/channels`}
          rest={`${pagePath(incident)}/channels`}
        />
      )}
      {periods.map(({ period, ...found }) => {
        const schedule = all.find((each) => each.period === period);
        return (
          <Hits
            key={period}
            title={schedule ? periodName(schedule, timeZone) : period}
            detail={schedule && formatSpan(schedule, timeZone)}
            found={found}
            linkTo={(hit) => placeOf(incident, period, hit)}
            rest={only ? undefined : addressOf({ q, period })}
          />
        );
      })}
      {more && (
        <div>
          <Button onPress={more}>{t("search.more")}</Button>
        </div>
      )}
    </>
  );
}
