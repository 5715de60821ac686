import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import type { Deed, Deeds } from "../../api/audit";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { WordDiff } from "../../content/comparing/WordDiff";
import { textPath } from "../../content/content";
import { Loaded } from "../../design/Loaded";
import { t } from "../../i18n";
import { formatTimeToSecond } from "../../time/format";
import { auditPath } from "../address";

const textOf = (deed: Deed) => deed.type === "TextChanged" && textPath(deed.data);

async function eventsOf(incident: string, burst: Deed): Promise<Deed[]> {
  const { period, list, actor, firstPosition, position } = burst;
  const search = { period, list, person: actor.id, types: burst.type, bursts: "false", after: firstPosition - 1 };
  const events: Deed[] = [];
  for (let more = true; more;) {
    const before = events.at(-1)?.position ?? position + 1;
    const page = await get<Deeds>(`${apiPath(incident)}/history${queryOf({ ...search, before, limit: 1000 })}`);
    events.push(...page.entries);
    more = page.more;
  }
  return events.filter((event) => textOf(event) === textOf(burst)).reverse();
}

/** The events of one burst of typing, in the order in which they were typed. */
export function Burst({ incident: { incident, timeZone }, burst }: { incident: Incident; burst: Deed }) {
  const query = useQuery({
    queryKey: ["burst", incident, burst.firstPosition, burst.position],
    queryFn: () => eventsOf(incident, burst),
    staleTime: Infinity,
  });
  return (
    <Loaded query={query}>
      {(events) => (
        <ol className="burst">
          {events.map(({ position: at, period, list, time, diff }) => (
            <li key={at}>
              <Link href={auditPath(incident, "replay", { period, list, at })} className="history-entry">
                <time dateTime={time}>{formatTimeToSecond(time, timeZone)}</time>
                {diff?.some(({ kind }) => kind !== "same") ? <WordDiff words={diff} /> : t("audit.alreadyMade")}
              </Link>
            </li>
          ))}
        </ol>
      )}
    </Loaded>
  );
}
