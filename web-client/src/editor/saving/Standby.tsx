import { Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { useConnection } from "../../live";
import type { Synced } from "../../sync/synced";
import { formatDayAndTime } from "../../time/format";

/** What someone who works without the server must know beyond the sign in the bar. */
export function Standby({ list, problem }: { list: Synced; problem: unknown }) {
  const { asOf, fragile, unsaved, standing } = list;
  if (useConnection() !== "offline") return <ProblemNotice problem={problem} />;
  return (
    <>
      {asOf && (
        <Notice tone="warn">{t("offline.copy", { time: formatDayAndTime(asOf, standing.heading.timeZone) })}</Notice>
      )}
      {fragile && unsaved > 0 && <Notice tone="bad">{t("offline.fragile")}</Notice>}
    </>
  );
}
