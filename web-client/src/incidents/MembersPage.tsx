import { Plus } from "lucide-react";
import { useState } from "react";
import { sendCommand } from "../api/commands";
import type { Incident, Member, Role } from "../api/incident";
import { Badge } from "../design/Badge";
import { Button } from "../design/Button";
import { FormDialog } from "../design/Dialog";
import { Menu, MenuItem } from "../design/Menu";
import { EmptyState, Notice } from "../design/Notice";
import { Table } from "../design/Table";
import { t } from "../i18n";
import { GiveRole } from "./GiveRole";
import { IncidentFrame } from "./IncidentFrame";
import { LiveIncident } from "./Live";

export default function MembersPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Members incident={view} />}</LiveIncident>;
}

function Members({ incident }: { incident: Incident }) {
  const { members, vacant } = incident;
  const [giving, setGiving] = useState(false);
  const assigns = incident.may.includes("assignRoles");
  const unheld = vacant?.[0];
  const columns = [
    { label: t("accounts.name") },
    { label: t("accounts.username"), className: "optional" },
    { label: t("incidents.roles") },
    ...(assigns ? [{ label: t("common.actions"), className: "actions" }] : []),
  ];
  const give = assigns && (
    <Button variant="primary" onPress={() => setGiving(true)}>
      <Plus />
      {t("incidents.give.title")}
    </Button>
  );
  return (
    <IncidentFrame incident={incident} tab="people" actions={give}>
      {members.length === 0 ? (
        <EmptyState title={t("incidents.noMembers")}>{t("incidents.noMembersText")}</EmptyState>
      ) : (
        <>
          {unheld && incident.status === "open" && (
            <Notice tone="warn">{t("incidents.noApprover", { role: t(`roles.${unheld}`) })}</Notice>
          )}
          <Table label={t("incidents.tab.people")} columns={columns}>
            {members.map((member) => (
              <tr key={member.account}>
                <th scope="row">{member.name}</th>
                <td className="optional muted">{member.username}</td>
                <td>
                  <div className="cluster">
                    {member.roles.map((role) => (
                      <Badge key={role}>{t(`roles.${role}`)}</Badge>
                    ))}
                  </div>
                </td>
                {assigns && <MemberActions incident={incident} member={member} />}
              </tr>
            ))}
          </Table>
        </>
      )}
      {giving && <GiveRole incident={incident} onClose={() => setGiving(false)} />}
    </IncidentFrame>
  );
}

function MemberActions({ incident, member: { name, username, roles } }: { incident: Incident; member: Member }) {
  const [giving, setGiving] = useState(false);
  const [taking, setTaking] = useState<Role | null>(null);
  return (
    <td className="actions">
      <Menu label={t("common.actionsFor", { name })}>
        <MenuItem onAction={() => setGiving(true)}>{t("incidents.give.another")}</MenuItem>
        {roles.map((role) => (
          <MenuItem key={role} danger onAction={() => setTaking(role)}>
            {t("incidents.take.role", { role: t(`roles.${role}`) })}
          </MenuItem>
        ))}
      </Menu>
      {giving && <GiveRole incident={incident} username={username} onClose={() => setGiving(false)} />}
      {taking && (
        <FormDialog
          title={t("incidents.take.title")}
          submitLabel={t("incidents.take.submit")}
          danger
          onSubmit={() => sendCommand(incident.incident, { type: "RevokeRole", username, role: taking })}
          onClose={() => setTaking(null)}
        >
          <p>{t("incidents.take.text", { name, role: t(`roles.${taking}`), held: roles.length })}</p>
        </FormDialog>
      )}
    </td>
  );
}
