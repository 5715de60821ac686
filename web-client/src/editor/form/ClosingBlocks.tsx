import { CircleCheck } from "lucide-react";
import { memo, use } from "react";
import type { Signature } from "../../api/list";
import type { Content } from "../../content/content";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { wallTime } from "../../time/format";
import { Cell } from "../cells/Cell";
import { signatureLine } from "../signing/signatures";
import { BlockTools } from "./BlockTools";
import type { MarkSet } from "./marks";
import { Help } from "./Paper";
import { FormLabels, formMoment } from "./profile";

interface Props {
  fields: Content["fields"];
  signatures: readonly Signature[];
  zone: string;
  marks: MarkSet | undefined;
}

/** Block 9, the form's own blocks for approvals, and under them what the printed sheet carries in its margin. */
export const ClosingBlocks = memo(function ClosingBlocks({ fields, signatures, zone, marks }: Props) {
  const labels = use(FormLabels);
  const prepared = signatures.find(({ kind }) => kind === "prepared");
  const approvals = signatures.filter(({ kind }) => kind === "approved");
  const when = (time: string) => formMoment(labels, wallTime(time, zone));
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
  const written = (label: string, value: string | undefined, look = "written") => (
    <div className="entry">
      <span>{label}</span>
      <span className={look}>{value}</span>
    </div>
  );
  const timed = (signature: Signature | undefined, label = labels.signedAt) =>
    written(label, signature && when(signature.time));
  // A form with no block for the time of its completion times each of its numbered signatures.
  const timesEach = labels.approvals !== undefined && labels.completedAt === undefined;
  return (
    <section className="block block-preparer">
      <div className="line">
        <h2>{labels.preparedBy}</h2>
        {entry("preparerName", prepared?.by.name)}
        {entry("preparerTitle", prepared && t(`roles.${prepared.role}`))}
        {timesEach ? timed(prepared) : written(labels.signature, prepared?.by.name, "signature")}
      </div>
      <Help text="help.preparer" />
      <BlockTools block="preparer" />
      {labels.approvals?.map(({ title, roles }) => {
        const signature = approvals.find(({ role }) => roles.includes(role));
        return (
          <div key={title} className="line" role="group" aria-label={title}>
            <h2>{title}</h2>
            {written(labels.preparerName, signature?.by.name)}
            {!timesEach && written(labels.preparerTitle, signature && t(`roles.${signature.role}`))}
            {timesEach
              ? timed(signature)
              : written(labels.signature, signature?.recorded ? undefined : signature?.by.name, "signature")}
          </div>
        );
      })}
      {labels.approvals && <Help text="help.approvals" />}
      <div className="line">
        <strong>{labels.number}</strong>
        {entry("iapPage")}
        {labels.completedAt ? timed(approvals[0] ?? prepared, labels.completedAt) : !timesEach && timed(prepared)}
      </div>
      <Approvals signatures={signatures} when={when} />
    </section>
  );
});

export function Approvals({ signatures, when }: { signatures: readonly Signature[]; when: (time: string) => string }) {
  return signatures
    .filter(({ kind }) => kind !== "prepared")
    .map((signature, index) => (
      <p className="approval" key={index}>
        <CircleCheck />
        {signatureLine(signature, when)}
      </p>
    ));
}
