import { navigate } from "wouter/use-browser-location";
import { roles, type Incident } from "../../api/incident";
import type { Parameters } from "../../api/paths";
import { LinkButton } from "../../design/Button";
import { t } from "../../i18n";
import { actorName } from "../../i18n/names";
import { auditPath, useParameters } from "../address";
import { Choice, ListChoice, PeriodChoice, useChoices } from "../choices";
import { TimeField } from "../TimeField";
import { ResourceField } from "./ResourceField";
import { KINDS } from "./telling";

/** What narrows the history. All of it lives in the page's address. */
export function Filters({ incident }: { incident: Incident }) {
  const given = useParameters();
  const { people, lists } = useChoices(incident.incident, given.period);
  const change = (changed: Parameters) => navigate(auditPath(incident.incident, "history", { ...given, ...changed }));
  const bound = (name: string) => ({ value: given[name], onChange: (value?: string) => change({ [name]: value }) });
  const any = t("audit.any");
  return (
    <search className="audit-fields">
      <PeriodChoice incident={incident} none={any} {...bound("period")} />
      <ListChoice lists={lists} none={any} {...bound("list")} />
      <Choice
        label={t("audit.person")}
        none={any}
        options={people.map((person) => ({ value: person.id, label: actorName(person) }))}
        {...bound("person")}
      />
      <Choice
        label={t("audit.role")}
        none={any}
        options={roles.map((role) => ({ value: role, label: t(`roles.${role}`) }))}
        {...bound("role")}
      />
      <ResourceField incident={incident} resource={given.resource} identifier={given.identifier} onChange={change} />
      <Choice
        label={t("audit.kind")}
        none={any}
        options={KINDS.map((kind) => ({ value: kind, label: t(`history.kind.${kind}`) }))}
        {...bound("kind")}
      />
      <TimeField label={t("audit.from")} zone={incident.timeZone} edge="start" optional {...bound("from")} />
      <TimeField label={t("audit.to")} zone={incident.timeZone} edge="end" optional {...bound("to")} />
      {Object.keys(given).length > 0 && (
        <LinkButton variant="quiet" href={auditPath(incident.incident, "history")}>
          {t("audit.clear")}
        </LinkButton>
      )}
    </search>
  );
}
