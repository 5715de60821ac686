import { useEffect } from "react";
import { Link } from "wouter";
import { useAccount } from "../../accounts/session";
import { pagePath } from "../../api/paths";
import { EmptyState, Notice, ProblemNotice } from "../../design/Notice";
import { Page, PageHeading } from "../../design/Page";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useParcelsElsewhere } from "../../offline/useParcelsElsewhere";
import type { ListSync } from "../../sync/ListSync";
import { inherit, useListsOffScreen } from "../../sync/openLists";
import { waiting } from "../../sync/unsaved";
import { formatSpan } from "../../time/format";
import { Setbacks } from "./Setbacks";
import { CopyEdits, Unsaved } from "./Unsaved";

/** All of one person's edits that the server does not hold, even for a list that they can no longer open. */
export function UnsentPage() {
  const account = useAccount().id;
  const here = useListsOffScreen();
  const shownElsewhere = useParcelsElsewhere(account).filter(({ attended }) => attended);
  useEffect(() => {
    // Without storage there is nothing to take over, and this tab's own edits still show.
    inherit(account, ({ attended }) => !attended).catch(() => undefined);
  }, [account, shownElsewhere.length]);
  return (
    <Page title={t("offline.title")} width="narrow">
      <PageHeading title={t("offline.title")} detail={t("offline.explanation")} />
      {here.map(({ sync }, index) => (
        <UnsentList key={index} sync={sync} />
      ))}
      {shownElsewhere.map(({ id, unsaved, kept }) => (
        <Notice key={id}>
          {t("offline.otherTab", { count: unsaved, name: listName(kept.replica.content.fields) })}
        </Notice>
      ))}
      {here.length + shownElsewhere.length === 0 && (
        <EmptyState title={t("offline.none")}>{t("offline.noneText")}</EmptyState>
      )}
    </Page>
  );
}

function UnsentList({ sync }: { sync: ListSync }) {
  const { list, problem } = sync.state();
  if (list === null) return null;
  const { incident, period, list: id } = sync.address;
  const { heading } = list.standing;
  const edits = waiting(list.replica);
  return (
    <div className="unsent stack">
      <h2>
        <Link href={pagePath(incident, period, id)}>{listName(list.content.fields)}</Link>{" "}
        <span className="muted">{[heading.incidentName, formatSpan(heading, heading.timeZone)].join(" · ")}</span>
      </h2>
      <ProblemNotice problem={problem} />
      <Setbacks sync={sync} list={list} away />
      {edits.length > 0 && (
        <div className="panel">
          <h3>{t("offline.waiting", { count: edits.length })}</h3>
          {edits.map((each) => (
            <Unsaved key={each.id} setback={each} list={list} />
          ))}
          <div className="cluster">
            <CopyEdits edits={edits} list={list} />
          </div>
        </div>
      )}
    </div>
  );
}
