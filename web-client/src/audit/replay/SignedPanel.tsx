import type { AssignmentList } from "../../api/list";
import { StatusBadge } from "../../design/Badge";
import { signatureLine } from "../../editor/signing/signatures";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";

/** Who had signed the sheet on show, and which revision the field then had. */
export function SignedPanel({ list, zone }: { list: AssignmentList; zone: string }) {
  const when = (time: string) => formatDayAndTime(time, zone);
  const issued = list.revisions.at(-1);
  return (
    <section className="panel" aria-label={t("replay.signed")}>
      <div className="cluster spread">
        <h2>{t("replay.signed")}</h2>
        <StatusBadge {...list} />
      </div>
      {list.signatures.length === 0 && <p className="muted">{t("replay.unsigned")}</p>}
      {list.signatures.map((signature, index) => (
        <p key={index}>{signatureLine(signature, when)}</p>
      ))}
      {issued && list.status !== "withdrawn" && (
        <p>{t("replay.inForceSince", { revision: issued.revision, time: when(issued.time) })}</p>
      )}
    </section>
  );
}
