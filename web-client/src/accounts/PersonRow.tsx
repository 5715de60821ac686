import { useMutation } from "@tanstack/react-query";
import { Ban, ShieldCheck } from "lucide-react";
import { useState } from "react";
import type { Account } from "../api/accounts";
import { Badge } from "../design/Badge";
import { Dialog, FormDialog } from "../design/Dialog";
import { TextField } from "../design/fields";
import { Menu, MenuItem } from "../design/Menu";
import { ProblemNotice } from "../design/Notice";
import { t } from "../i18n";
import { browserZone, formatDayAndTime } from "../time/format";
import { Secret } from "./Secret";
import { changeUser, makeResetLink } from "./users";

const switches = {
  promote: { administrator: true },
  demote: { administrator: false },
  disable: { disabled: true },
  enable: { disabled: false },
};

export function PersonRow({ user }: { user: Account }) {
  const { name } = user;
  const [asked, setAsked] = useState<keyof typeof switches | "rename" | null>(null);
  const reset = useMutation({ mutationFn: () => makeResetLink(user) });
  const close = () => setAsked(null);
  return (
    <tr>
      <th scope="row">{name}</th>
      <td className="muted">{user.username}</td>
      <td>
        <div className="cluster">
          {user.administrator && (
            <Badge tone="accent">
              <ShieldCheck />
              {t("accounts.administrator")}
            </Badge>
          )}
          {user.disabled && (
            <Badge tone="bad">
              <Ban />
              {t("accounts.disabled")}
            </Badge>
          )}
        </div>
      </td>
      <td className="actions">
        <Menu label={t("common.actionsFor", { name })}>
          <MenuItem onAction={() => setAsked("rename")}>{t("accounts.rename")}</MenuItem>
          {!user.disabled && <MenuItem onAction={() => reset.mutate()}>{t("accounts.resetLink.make")}</MenuItem>}
          {([user.administrator ? "demote" : "promote", user.disabled ? "enable" : "disable"] as const).map(
            (action) => (
              <MenuItem key={action} danger={action === "disable"} onAction={() => setAsked(action)}>
                {t(`accounts.${action}`)}
              </MenuItem>
            ),
          )}
        </Menu>
        {asked === "rename" && <Rename user={user} onClose={close} />}
        {asked && asked !== "rename" && (
          <FormDialog
            title={t(`accounts.${asked}`)}
            submitLabel={t(`accounts.${asked}`)}
            danger={asked === "disable"}
            onSubmit={() => changeUser(user, switches[asked])}
            onClose={close}
          >
            <p>{t(`accounts.${asked}.text`, { name })}</p>
          </FormDialog>
        )}
        {(reset.isSuccess || reset.isError) && (
          <Dialog title={t("accounts.resetLink.title", { name })} onClose={reset.reset}>
            <ProblemNotice problem={reset.error} />
            {reset.data && (
              <>
                <p>
                  {t("accounts.resetLink.text", { name, expires: formatDayAndTime(reset.data.expires, browserZone()) })}
                </p>
                <Secret label={t("accounts.resetLink.label")} value={location.origin + reset.data.path} />
              </>
            )}
          </Dialog>
        )}
      </td>
    </tr>
  );
}

function Rename({ user, onClose }: { user: Account; onClose: () => void }) {
  const [name, setName] = useState(user.name);
  return (
    <FormDialog
      title={t("accounts.rename")}
      submitLabel={t("common.save")}
      onSubmit={() => changeUser(user, { name })}
      onClose={onClose}
    >
      <TextField
        label={t("accounts.name")}
        description={t("accounts.renameHint")}
        value={name}
        onChange={setName}
        isRequired
        autoFocus
      />
    </FormDialog>
  );
}
