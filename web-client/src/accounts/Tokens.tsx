import { useState } from "react";
import type { ApiToken } from "../api/accounts";
import { request } from "../api/http";
import { refresh, useGet } from "../api/queries";
import { Button } from "../design/Button";
import { Dialog, FormDialog } from "../design/Dialog";
import { TextField } from "../design/fields";
import { Form } from "../design/Form";
import { Loaded } from "../design/Loaded";
import { Table } from "../design/Table";
import { t } from "../i18n";
import { browserZone, formatDay, wallTime } from "../time/format";
import { Secret } from "./Secret";

const path = "/api/tokens";
const nameOf = (token: ApiToken) => token.name || t("accounts.tokens.unnamed");

export function Tokens() {
  const query = useGet<{ tokens: ApiToken[] }>(path);
  const [creating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<ApiToken | null>(null);
  const columns = [
    { label: t("accounts.tokens.name") },
    { label: t("accounts.tokens.created") },
    { label: t("common.actions"), className: "actions" },
  ];
  return (
    <section className="panel stack">
      <div className="cluster spread">
        <h2>{t("accounts.tokens.title")}</h2>
        <Button onPress={() => setCreating(true)}>{t("accounts.tokens.new")}</Button>
      </div>
      <p className="muted">{t("accounts.tokens.text")}</p>
      <Loaded query={query}>
        {({ tokens }) =>
          tokens.length > 0 && (
            <Table label={t("accounts.tokens.title")} columns={columns}>
              {tokens.map((token) => (
                <tr key={token.id}>
                  <th scope="row">{nameOf(token)}</th>
                  <td className="muted">{formatDay(wallTime(token.created, browserZone()).day, "full")}</td>
                  <td className="actions">
                    <Button
                      variant="quiet"
                      aria-label={t("accounts.tokens.revokeOne", { name: nameOf(token) })}
                      onPress={() => setDoomed(token)}
                    >
                      {t("accounts.tokens.revoke")}
                    </Button>
                  </td>
                </tr>
              ))}
            </Table>
          )
        }
      </Loaded>
      {creating && <NewToken onClose={() => setCreating(false)} />}
      {doomed && (
        <FormDialog
          title={t("accounts.tokens.revokeOne", { name: nameOf(doomed) })}
          submitLabel={t("accounts.tokens.revoke")}
          danger
          onSubmit={() => request("DELETE", `${path}/${doomed.id}`).then(() => refresh(path))}
          onClose={() => setDoomed(null)}
        >
          <p>{t("accounts.tokens.revokeText")}</p>
        </FormDialog>
      )}
    </section>
  );
}

function NewToken({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState("");
  const [token, setToken] = useState("");
  async function create() {
    setToken((await request<{ token: string }>("POST", path, { name })).token);
    await refresh(path);
  }
  return (
    <Dialog title={t("accounts.tokens.new")} onClose={onClose}>
      {token ? (
        <>
          <p>{t("accounts.tokens.once")}</p>
          <Secret label={t("accounts.tokens.token")} value={token} />
        </>
      ) : (
        <Form submitLabel={t("accounts.tokens.create")} onSubmit={create} onCancel={onClose}>
          <TextField
            label={t("accounts.tokens.name")}
            description={t("accounts.tokens.nameHint")}
            value={name}
            onChange={setName}
            isRequired
            autoFocus
          />
        </Form>
      )}
    </Dialog>
  );
}
