import { useState } from "react";
import type { Grant } from "../../api/field";
import { request } from "../../api/http";
import { isEditing, type Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { refresh } from "../../api/queries";
import { Badge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { FormDialog } from "../../design/Dialog";
import { Table } from "../../design/Table";
import { locale, t } from "../../i18n";
import { listName } from "../../i18n/names";
import { formatDayAndTime } from "../../time/format";

const nameOf = ({ location, name }: Grant) => (location ? listName(location) : name);

export function GrantTable({ incident, title, grants }: { incident: Incident; title: string; grants: Grant[] }) {
  const [ending, setEnding] = useState<[Grant, ...Grant[]] | null>(null);
  const path = `${apiPath(incident.incident)}/grants`;
  const when = (time: string) => formatDayAndTime(time, incident.timeZone);
  const [first, ...others] = grants.filter(({ revoked }) => !revoked);
  // A closed incident takes `edit` from everyone, but its links can still be ended.
  const revokes = incident.roles.some(isEditing);
  const columns = [
    { label: t("grants.for") },
    { label: t("grants.phones") },
    { label: t("grants.issued"), className: "optional" },
    { label: t("grants.ends") },
    { label: t("common.actions"), className: "actions" },
  ];

  async function revoke(chosen: Grant[]) {
    try {
      for (const { id } of chosen) await request("DELETE", `${path}/${id}`);
    } finally {
      await refresh(path);
    }
  }

  const order = new Intl.Collator(locale, { numeric: true });
  return (
    <>
      <div className="cluster grants-heading">
        <h2>{title}</h2>
        {revokes && first && others.length > 0 && (
          <Button variant="quiet" onPress={() => setEnding([first, ...others])}>
            {t("grants.revoke.all", { count: others.length + 1 })}
          </Button>
        )}
      </div>
      <Table label={title} columns={columns}>
        {[...grants]
          .sort((one, other) => order.compare(nameOf(one), nameOf(other)) || other.created.localeCompare(one.created))
          .map((grant) => (
            <tr key={grant.id}>
              <th scope="row">{nameOf(grant)}</th>
              <td>
                <Badge tone={grant.phones ? "warn" : "neutral"}>
                  {t(grant.phones ? "grants.shown" : "grants.masked")}
                </Badge>
              </td>
              <td className="optional muted small">
                {t("grants.by", { name: grant.issuedBy.name, time: when(grant.created) })}
              </td>
              <td className="small">
                {grant.revoked ? (
                  <span className="cluster">
                    <Badge tone="bad">{t("grants.revoked")}</Badge>
                    {t("grants.by", { name: grant.revoked.by.name, time: when(grant.revoked.time) })}
                  </span>
                ) : (
                  when(grant.expires)
                )}
              </td>
              <td className="actions">
                {revokes && !grant.revoked && (
                  <Button
                    aria-label={t("grants.revoke.one", { name: nameOf(grant), phones: grant.phones })}
                    onPress={() => setEnding([grant])}
                  >
                    {t("grants.revoke")}
                  </Button>
                )}
              </td>
            </tr>
          ))}
      </Table>
      {ending && (
        <FormDialog
          danger
          title={t("grants.revoke.title", { count: ending.length, name: nameOf(ending[0]) })}
          submitLabel={t("grants.revoke")}
          onSubmit={() => revoke(ending)}
          onClose={() => setEnding(null)}
        >
          <p>{t(`grants.revoke.${ending[0].kind}`)}</p>
        </FormDialog>
      )}
    </>
  );
}
