import { useState } from "react";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { Button } from "../../design/Button";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { useView } from "../../live";
import { useNow } from "../../time/useNow";
import { isOutOfStep, stillMatters } from "./outOfStep";
import UpdateDialog from "./UpdateDialog";

/** Says how many of a period's lists are out of step, offers to update them, and then says that it is done. */
export function OutOfStepNotice({ incident, overview }: { incident: Incident; overview: Overview }) {
  const [open, setOpen] = useState(false);
  const [updated, setUpdated] = useState(0);
  const count = overview.lists.filter(isOutOfStep).length;
  const period = periodName(overview, incident.timeZone);
  const action = incident.may.includes("edit") && (
    <Button onPress={() => setOpen(true)}>{t("facts.update.review")}</Button>
  );
  return (
    <>
      {count > 0 && (
        <Notice tone="warn" action={action}>
          {t("facts.outOfStep", { count, period })}
        </Notice>
      )}
      {count === 0 && updated > 0 && <Notice tone="good">{t("facts.update.done", { count: updated, period })}</Notice>}
      {open && (
        <UpdateDialog
          incident={incident.incident}
          period={overview.period}
          onDone={setUpdated}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

/** The same for every period that a change to the roster or the radio plan can still affect. */
export function OutOfStepNotices({ incident }: { incident: Incident }) {
  const now = useNow();
  return incident.periods
    .filter((period) => stillMatters(period, incident, now))
    .map(({ period }) => <Watching key={period} incident={incident} period={period} />);
}

function Watching({ incident, period }: { incident: Incident; period: string }) {
  const overview = useView(incident.incident, period).view;
  return overview && <OutOfStepNotice incident={incident} overview={overview} />;
}
