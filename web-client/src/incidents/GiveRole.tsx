import { Link } from "wouter";
import { useAccount } from "../accounts/session";
import type { Person } from "../api/accounts";
import { sendCommand } from "../api/commands";
import { roles, type Incident, type Role } from "../api/incident";
import { apiPath } from "../api/paths";
import { useGet } from "../api/queries";
import { FormDialog } from "../design/Dialog";
import { Select } from "../design/fields";
import { ProblemNotice } from "../design/Notice";
import { useFields } from "../design/useFields";
import { t } from "../i18n";

export function GiveRole({
  incident,
  username = "",
  onClose,
}: {
  incident: Incident;
  username?: string;
  onClose: () => void;
}) {
  const { administrator } = useAccount();
  const candidates = useGet<{ users: Person[] }>(`${apiPath(incident.incident)}/candidates`);
  const [grant, bind] = useFields<{ username: string; role: Role }>({ username, role: "PLANNER" });
  const people = (candidates.data?.users ?? []).map((user) => ({
    value: user.username,
    label: t("incidents.person", { ...user }),
  }));
  return (
    <FormDialog
      title={t("incidents.give.title")}
      submitLabel={t("incidents.give.submit")}
      onSubmit={() => sendCommand(incident.incident, { type: "AssignRole", ...grant })}
      onClose={onClose}
    >
      <ProblemNotice problem={candidates.error} />
      <Select
        {...bind("username")}
        label={t("incidents.give.person")}
        options={[{ value: "", label: t("incidents.give.choose") }, ...people]}
        required
        autoFocus
      />
      <Select
        {...bind("role")}
        label={t("incidents.give.role")}
        description={describeRole(grant.role, incident)}
        options={roles.map((value) => ({ value, label: t(`roles.${value}`) }))}
      />
      <p className="muted small">
        {administrator ? (
          <Link href="/people">{t("incidents.give.addAccount")}</Link>
        ) : (
          t("incidents.give.askForAccount")
        )}
      </p>
    </FormDialog>
  );
}

function describeRole(role: Role, { approvers, initiallers }: Incident): string {
  return t("incidents.give.may", {
    role,
    signs: approvers.includes(role) ? "approves" : initiallers.includes(role) ? "initials" : "no",
  });
}
