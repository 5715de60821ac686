import { Printer } from "lucide-react";
import { useState } from "react";
import type { Incident } from "../api/incident";
import type { ListSummary, Overview, PrintCheck } from "../api/list";
import { apiPath } from "../api/paths";
import { useGet } from "../api/queries";
import { CodeChoice } from "../delivery/grants/CodeChoice";
import { useCode } from "../delivery/grants/codes";
import { Button, LinkButton } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Checkbox, FieldRow, Select, TextField } from "../design/fields";
import { Notice, ProblemNotice } from "../design/Notice";
import { useFields } from "../design/useFields";
import { labelsOf } from "../editor/form/profile";
import { enumerate, t } from "../i18n";
import { listName } from "../i18n/names";
import { progressOf } from "../planning/periods/progress";

const RANGES = { firstPage: { least: 1, most: 9999 }, blank: { least: 0, most: 50 } };
const COUNTS = ["firstPage", "blank"] as const;

interface Props {
  incident: Incident;
  overview: Overview;
  onClose: () => void;
}

/** The options of the period's PDF, and what the person at the copier should know before it runs. */
export function PacketDialog({ incident, overview, onClose }: Props) {
  const profile = labelsOf(incident.form);
  const [masked, setMasked] = useState(false);
  const [privacy, setPrivacy] = useState(false);
  const [options, bind] = useFields({ drafts: "false", paper: profile.paper, firstPage: "1", blank: "0" });
  const isValid = (count: keyof typeof RANGES) =>
    /^\d+$/.test(options[count]) && +options[count] >= RANGES[count].least && +options[count] <= RANGES[count].most;

  const path = apiPath(incident.incident, overview.period);
  const chosen = useCode(incident);
  const link = masked && chosen === "shown" ? "masked" : chosen;
  const query = new URLSearchParams({
    ...options,
    phones: masked ? "masked" : "shown",
    privacy: String(privacy),
    link,
  });
  // The check prints the whole packet, so it follows what is in force and not every key that a colleague presses.
  const issued = overview.lists.reduce((sum, { revision }) => sum + revision, 0);
  const check = useGet<PrintCheck>(`${path}/print-check?drafts=${options.drafts}`, issued);

  const drafts = options.drafts === "true";
  const unapproved = progressOf(overview.lists).lists.filter(({ status }) => status !== "approved");
  const warn = (message: "leftOut" | "uncorrected" | "unapproved", lists: ListSummary[]) =>
    lists.length > 0 && (
      <Notice tone="warn">
        {t(`packet.${message}`, {
          count: lists.length,
          names: enumerate(lists.map(listName)),
        })}
      </Notice>
    );
  return (
    <Dialog title={t("packet.print")} onClose={onClose}>
      <FieldRow>
        {incident.may.includes("read") && (
          <Select
            {...bind("drafts")}
            label={t("packet.lists")}
            options={[
              { value: "false", label: t("packet.approvedOnly") },
              { value: "true", label: t("packet.withDrafts") },
            ]}
          />
        )}
        <Select
          {...bind("paper")}
          label={t("packet.paper")}
          options={(["letter", "a4"] as const).map((value) => ({ value, label: t(`packet.paper.${value}`) }))}
        />
      </FieldRow>
      <FieldRow>
        {COUNTS.map((count) => (
          <TextField
            key={count}
            {...bind(count)}
            label={t(`packet.${count}`)}
            description={t("packet.range", RANGES[count])}
            inputMode="numeric"
            isInvalid={!isValid(count)}
          />
        ))}
      </FieldRow>
      <div>
        <Checkbox checked={masked} onChange={setMasked}>
          {t("packet.mask")}
        </Checkbox>
        {profile.privacyAct && (
          <Checkbox checked={privacy} onChange={setPrivacy}>
            {t("packet.privacy")}
          </Checkbox>
        )}
      </div>
      {incident.may.includes("edit") && <CodeChoice incident={incident} code={link} masked={masked} />}
      {drafts && warn("unapproved", unapproved)}
      {!drafts &&
        warn(
          "leftOut",
          unapproved.filter(({ revision }) => revision === 0),
        )}
      {!drafts &&
        warn(
          "uncorrected",
          unapproved.filter(({ revision }) => revision > 0),
        )}
      {check.data && check.data.unprintable.length > 0 && (
        <Notice tone="warn">{t("packet.unprintable", { characters: check.data.unprintable.join(" ") })}</Notice>
      )}
      <ProblemNotice problem={check.error} />
      <div className="cluster form-actions">
        <Button onPress={onClose}>{t("common.cancel")}</Button>
        <LinkButton
          variant="primary"
          href={`${path}/pdf?${query.toString()}`}
          target="_blank"
          isDisabled={!COUNTS.every(isValid)}
        >
          <Printer />
          {t("packet.open")}
        </LinkButton>
      </div>
    </Dialog>
  );
}
