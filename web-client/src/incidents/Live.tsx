import { Fragment, type ReactNode } from "react";
import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import { pagePath } from "../api/paths";
import { DeadEnd } from "../design/DeadEnd";
import { Loading, Notice } from "../design/Notice";
import { Page } from "../design/Page";
import { describeProblem, t } from "../i18n";
import { useConnection, useView, type Watched } from "../live";

export function LiveIncident({
  incident,
  children,
}: {
  incident: string;
  children: (incident: Incident) => ReactNode;
}) {
  const watched = useView(incident);
  return watched.view ? (
    <Fragment key={incident}>{children(watched.view)}</Fragment>
  ) : (
    <Waiting refusal={watched.refusal} />
  );
}

export function LivePeriod(props: {
  incident: string;
  period: string;
  children: (incident: Incident, overview: Overview) => ReactNode;
}) {
  const incident = useView(props.incident);
  const overview = useView(props.incident, props.period);
  if (incident.view && overview.view) {
    // Lists keep their ids from period to period, so a dialog that stayed open would act on the wrong ones.
    return (
      <Fragment key={pagePath(props.incident, props.period)}>{props.children(incident.view, overview.view)}</Fragment>
    );
  }
  return <Waiting refusal={incident.refusal ?? overview.refusal} />;
}

export function OfflineNotice() {
  return useConnection() === "offline" && <Notice tone="warn">{t("common.offline")}</Notice>;
}

function Waiting({ refusal }: Pick<Watched<unknown>, "refusal">) {
  if (refusal) return <DeadEnd title={t("common.cannotShow")}>{describeProblem(refusal)}</DeadEnd>;
  return (
    <Page title={t("common.loading")}>
      <OfflineNotice />
      <Loading />
    </Page>
  );
}
