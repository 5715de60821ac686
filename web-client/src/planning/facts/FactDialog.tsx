import { useState } from "react";
import { Link } from "wouter";
import { sendCommand } from "../../api/commands";
import type { Channel, FactTable } from "../../api/facts";
import { newId } from "../../api/ids";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { sendReplacements } from "../../api/replacements";
import { FormDialog } from "../../design/Dialog";
import { Checkbox, FieldRow, Select, TextField } from "../../design/fields";
import { useFields, type Bind } from "../../design/useFields";
import { t } from "../../i18n";
import { fieldName, locationName } from "../../i18n/names";
import { BLANK, type Fact } from "./kinds";

type Values = Record<{ [Table in FactTable]: keyof (typeof BLANK)[Table] }[FactTable], string>;

interface Props {
  overview: Overview;
  table: FactTable;
  /** Without one, a fact is added. */
  fact: Fact | undefined;
  channels: readonly Channel[];
  onClose: () => void;
}

export function FactDialog({ overview, table, fact, channels, onClose }: Props) {
  const { incident, period } = overview;
  const [id] = useState(() => fact?.id ?? newId());
  const [seen] = useState({ ...BLANK[table], ...fact?.cells } as Values);
  const [values, bind] = useFields({ ...seen });
  const save = () =>
    fact
      ? sendReplacements(incident, seen, values, (column, previous, value) => ({
          type: "ChangeSharedFact",
          period,
          fact: id,
          column,
          previous,
          value,
        }))
      : sendCommand(incident, { type: "AddSharedFact", period, fact: id, table, cells: values }, id);
  const branches = [...new Set([...overview.lists.map(({ branch }) => branch), seen.branch])].filter(Boolean);
  return (
    <FormDialog
      title={t(fact ? `facts.${table}.change` : `facts.${table}.add`)}
      submitLabel={t("common.save")}
      onSubmit={save}
      onClose={onClose}
      wide
    >
      {table === "personnel" && <Person bind={bind} />}
      {table === "paragraphs" && <Paragraph bind={bind} />}
      {table === "communications" && <Line bind={bind} channels={channels} incident={incident} />}
      <Select
        {...bind("branch")}
        label={t("facts.scope")}
        description={t("facts.scopeHint")}
        options={[
          { value: "", label: t("facts.everyList") },
          ...branches.map((value) => ({ value, label: locationName("branch", value) })),
        ]}
      />
    </FormDialog>
  );
}

const labelled = (bind: Bind<Values>, column: keyof Values) => ({ ...bind(column), label: fieldName(column) });

function Person({ bind }: { bind: Bind<Values> }) {
  return (
    <>
      <FieldRow>
        <TextField {...labelled(bind, "name")} isRequired autoFocus />
        <TextField {...labelled(bind, "contact")} />
      </FieldRow>
      <Select
        {...labelled(bind, "post")}
        options={["chief", "director"].map((value) => ({ value, label: fieldName(value) }))}
      />
    </>
  );
}

function Paragraph({ bind }: { bind: Bind<Values> }) {
  return (
    <div className="stack paragraph-fields">
      <TextField {...labelled(bind, "title")} placeholder={t("facts.paragraphs.example")} autoFocus />
      <TextField {...labelled(bind, "text")} multiline isRequired />
    </div>
  );
}

function Line({ bind, channels, incident }: { bind: Bind<Values>; channels: readonly Channel[]; incident: string }) {
  const emergency = bind("emergency");
  const chosen = bind("channel").value;
  const options = channels.map((each) => ({
    value: each.channel,
    label: [each.name, each.function, each.contact].filter(Boolean).join(" · "),
  }));
  if (chosen && !options.some(({ value }) => value === chosen))
    options.push({ value: chosen, label: t("facts.channelGone") });
  return (
    <>
      {options.length > 0 ? (
        <Select
          {...labelled(bind, "channel")}
          options={[{ value: "", label: t("facts.noChannel") }, ...options]}
          autoFocus
        />
      ) : (
        <Link href={`${pagePath(incident)}/channels`}>{t("facts.toRadioPlan")}</Link>
      )}
      {chosen === "" && (
        <FieldRow>
          <TextField {...labelled(bind, "name")} isRequired autoFocus={options.length === 0} />
          <TextField {...labelled(bind, "function")} />
          <TextField {...labelled(bind, "primary")} isRequired />
        </FieldRow>
      )}
      <TextField {...labelled(bind, "secondary")} />
      <Checkbox checked={emergency.value === "true"} onChange={(on) => emergency.onChange(on ? "true" : "")}>
        {t("facts.isEmergency")}
      </Checkbox>
    </>
  );
}
