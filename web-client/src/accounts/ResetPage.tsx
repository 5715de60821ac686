import { useState } from "react";
import { Form } from "../design/Form";
import { t } from "../i18n";
import { Entrance } from "./Entrance";
import { NewPasswordField } from "./PasswordField";
import { enter, useLinkSecret } from "./session";

export function ResetPage() {
  const link = useLinkSecret();
  const [password, setPassword] = useState("");

  if (!link) return <Entrance title={t("accounts.reset.title")} text={t("accounts.reset.needsLink")} />;
  return (
    <Entrance title={t("accounts.reset.title")}>
      <Form submitLabel={t("accounts.reset.submit")} onSubmit={() => enter("/api/password-resets", { link, password })}>
        <NewPasswordField label={t("accounts.newPassword")} value={password} onChange={setPassword} autoFocus />
      </Form>
    </Entrance>
  );
}
