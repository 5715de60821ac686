import { X } from "lucide-react";
import { Fragment, memo, useEffect, useRef } from "react";
import { Link } from "wouter";
import type { HistoryEntry } from "../../api/events";
import type { ListAddress } from "../../api/paths";
import { Button, LinkButton } from "../../design/Button";
import { Loading, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { watchOf } from "../../live";
import { formatDay, wallTime } from "../../time/format";
import { auditPath } from "../address";
import { historyPath, type SheetAddress } from "./address";
import { GoToTime } from "./GoToTime";
import { isMilestone, Told } from "./Told";
import type { History } from "./useHistory";
import "./history.css";

interface Props {
  address: SheetAddress;
  history: History;
  zone: string;
}

/** Who changed what, newest first. Each entry leads to the form as it then stood. */
export function HistoryPanel({ address, history, zone }: Props) {
  const { entries, current, problem, loadMore } = history;
  const { incident, period, list } = address;
  const days = entries?.map(({ time }) => wallTime(time, zone).day) ?? [];
  return (
    <section className="panel history" aria-label={t("history.title")}>
      <header>
        <h2>{t("history.title")}</h2>
        <LinkButton variant="quiet" href={historyPath(address, null)} aria-label={t("history.close")}>
          <X />
        </LinkButton>
      </header>
      {days[0] && <GoToTime address={address} zone={zone} latestDay={days[0]} />}
      <p className="cluster small history-links">
        <Link href={auditPath(incident, "replay", { period, list, at: current?.position })}>
          {t("audit.screen.replay")}
        </Link>
        <Link href={auditPath(incident, "history", { period, list })}>{t("audit.screen.history")}</Link>
        <Link
          href={auditPath(incident, "compare", {
            period,
            list,
            wasPeriod: current && period,
            wasAt: current?.position,
          })}
        >
          {t("audit.screen.compare")}
        </Link>
      </p>
      <ProblemNotice problem={problem} />
      {entries === undefined && !problem && <Loading />}
      <div className="history-entries">
        {entries?.map((entry, index) => (
          <Fragment key={entry.firstPosition}>
            {days[index] !== days[index - 1] && <h3>{formatDay(days[index] ?? "")}</h3>}
            <Entry entry={entry} address={address} zone={zone} current={entry === current} />
          </Fragment>
        ))}
        {loadMore && <Button onPress={loadMore}>{t("history.more")}</Button>}
      </div>
    </section>
  );
}

const DAY_HEADING_PX = 32;

const Entry = memo(function Entry({
  entry,
  address,
  zone,
  current,
}: Omit<Props, "history"> & { entry: HistoryEntry; current: boolean }) {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    const [item, list] = [link.current, link.current?.parentElement];
    if (!current || !item || !list) return;
    // Not scrollIntoView, which would also move the page away from the form.
    const lowest = item.offsetTop + item.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), item.offsetTop - DAY_HEADING_PX);
  }, [current]);

  return (
    <Link
      ref={link}
      href={historyPath(address, entry.position)}
      className={isMilestone(entry) ? "history-entry milestone" : "history-entry"}
      aria-current={current && "step"}
    >
      <time dateTime={entry.time}>{wallTime(entry.time, zone).time}</time>
      <Told entry={entry} nameOf={(list) => nameOf(address, list)} zone={zone} />
    </Link>
  );
});

function nameOf({ incident, period }: ListAddress, list: string): string {
  const { view } = watchOf({ incident, period }).watched();
  const other = view && "lists" in view && view.lists.find((each) => each.list === list);
  return other ? listName(other) : t("history.anotherList");
}
