import { CircleCheck } from "lucide-react";
import { memo, use } from "react";
import type { Signature } from "../../api/list";
import { t } from "../../i18n";
import type { Content } from "../../sync/content";
import { formatDay, wallTime } from "../../time/format";
import { Cell } from "../cells/Cell";
import type { MarkSet } from "./marks";
import { fieldName } from "./names";
import { FormLabels } from "./profile";

interface Props {
  fields: Content["fields"];
  signatures: readonly Signature[];
  zone: string;
  marks: MarkSet | undefined;
}

/** Block 9, and under it the approvals that the printed sheet carries in its margin. */
export const PreparerBlock = memo(function PreparerBlock({ fields, signatures, zone, marks }: Props) {
  const labels = use(FormLabels);
  const prepared = signatures.find(({ kind }) => kind === "prepared");
  const approvals = signatures.filter((signature) => signature !== prepared);
  const when = ({ time }: Signature) => {
    const wall = wallTime(time, zone);
    return t("common.dayAndTime", { day: formatDay(wall.day, "numeric"), time: wall.time });
  };
  const entry = (field: "preparerName" | "preparerTitle" | "iapPage", fallback?: string) => (
    <div className={`entry ${field}`}>
      <span>{labels[field]}</span>
      <Cell
        place={{ field }}
        label={fieldName(field)}
        value={fields[field]}
        mark={marks?.[field]}
        fallback={fallback}
        placeholder={field === "iapPage" ? undefined : t("editor.signersOwn")}
      />
    </div>
  );
  return (
    <section className="block block-preparer">
      <div className="line">
        <h2>{labels.preparedBy}</h2>
        {entry("preparerName", prepared?.by.name)}
        {entry("preparerTitle", prepared && t(`roles.${prepared.role}`))}
        <div className="entry">
          <span>{labels.signature}</span>
          <span className="signature">{prepared?.by.name}</span>
        </div>
      </div>
      <div className="line">
        <strong>{labels.number}</strong>
        {entry("iapPage")}
        <div className="entry">
          <span>{labels.signedAt}</span>
          <span className="written">{prepared && when(prepared)}</span>
        </div>
      </div>
      {approvals.map((signature) => (
        <p className="approval" key={`${signature.kind}/${signature.role}/${signature.by.id}`}>
          <CircleCheck />
          {t("editor.signature", {
            kind: signature.kind,
            name: signature.by.name,
            role: t(`roles.${signature.role}`),
            time: when(signature),
          })}
        </p>
      ))}
    </section>
  );
});
