import { useState } from "react";
import { request } from "../api/http";
import { Button } from "../design/Button";
import { FormDialog } from "../design/Dialog";
import { Select } from "../design/fields";
import { Notice } from "../design/Notice";
import { Page, PageHeading } from "../design/Page";
import { chooseTheme, currentTheme, themes } from "../design/theme";
import { useFields } from "../design/useFields";
import { t } from "../i18n";
import { connection } from "../live";
import { NewPasswordField, PasswordField } from "./PasswordField";
import { useAccount } from "./session";
import { Tokens } from "./Tokens";

export default function AccountPage() {
  const { name, username, administrator } = useAccount();
  return (
    <Page title={t("accounts.account")} width="narrow">
      <PageHeading title={name} detail={t("accounts.signedInAs", { username, administrator })} />
      <Appearance />
      <Password />
      <Tokens />
    </Page>
  );
}

function Appearance() {
  const [theme, setTheme] = useState(currentTheme);
  return (
    <section className="panel stack">
      <h2>{t("accounts.appearance")}</h2>
      <Select
        label={t("accounts.theme")}
        description={t("accounts.themeHint")}
        options={themes.map((value) => ({ value, label: t(`accounts.theme.${value}`) }))}
        value={theme}
        onChange={(chosen) => {
          chooseTheme(chosen);
          setTheme(chosen);
        }}
      />
    </section>
  );
}

function Password() {
  const [changing, setChanging] = useState(false);
  const [changed, setChanged] = useState(false);
  return (
    <section className="panel stack">
      <div className="cluster spread">
        <h2>{t("accounts.password")}</h2>
        <Button onPress={() => setChanging(true)}>{t("accounts.change.title")}</Button>
      </div>
      {changed ? (
        <Notice tone="good">{t("accounts.change.done")}</Notice>
      ) : (
        <p className="muted">{t("accounts.change.text")}</p>
      )}
      {changing && <ChangePassword onChanged={() => setChanged(true)} onClose={() => setChanging(false)} />}
    </section>
  );
}

function ChangePassword({ onChanged, onClose }: { onChanged: () => void; onClose: () => void }) {
  const [passwords, bind] = useFields({ current: "", password: "" });
  async function change() {
    await request("POST", "/api/password", passwords);
    connection.restart();
    onChanged();
  }
  return (
    <FormDialog
      title={t("accounts.change.title")}
      submitLabel={t("accounts.change.title")}
      onSubmit={change}
      onClose={onClose}
    >
      <PasswordField {...bind("current")} label={t("accounts.currentPassword")} autoFocus />
      <NewPasswordField {...bind("password")} label={t("accounts.newPassword")} />
    </FormDialog>
  );
}
