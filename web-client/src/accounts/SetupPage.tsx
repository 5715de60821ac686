import { Redirect } from "wouter";
import type { Session } from "../api/accounts";
import { sessionPath } from "../api/http";
import { useGet } from "../api/queries";
import { TextField } from "../design/fields";
import { Form } from "../design/Form";
import { useFields } from "../design/useFields";
import { t } from "../i18n";
import { Entrance } from "./Entrance";
import { NewPasswordField } from "./PasswordField";
import { enter, useLinkSecret } from "./session";
import { UsernameField } from "./UsernameField";

export function SetupPage() {
  const link = useLinkSecret();
  const session = useGet<Session>(sessionPath).data;
  const [administrator, bind] = useFields({ name: "", username: "", password: "" });

  if (session?.setupNeeded === false) return <Redirect replace to="/" />;
  if (!link) return <Entrance title={t("accounts.setup.title")} text={t("accounts.setup.needsLink")} />;
  return (
    <Entrance title={t("accounts.setup.title")} text={t("accounts.setup.text")}>
      <Form submitLabel={t("accounts.setup.submit")} onSubmit={() => enter("/api/setup", { link, ...administrator })}>
        <TextField
          {...bind("name")}
          label={t("accounts.name")}
          description={t("accounts.nameHint")}
          autoComplete="name"
          isRequired
          autoFocus
        />
        <UsernameField {...bind("username")} autoComplete="username" />
        <NewPasswordField {...bind("password")} label={t("accounts.password")} />
      </Form>
    </Entrance>
  );
}
