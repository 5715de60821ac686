import { useState } from "react";
import { Checkbox, TextField } from "../design/fields";
import { t } from "../i18n";

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  autoFocus?: boolean;
}

export function PasswordField(props: Props) {
  return <TextField {...props} type="password" autoComplete="current-password" isRequired />;
}

/** Can be shown, which catches a slip as well as typing it twice does. */
export function NewPasswordField(props: Props) {
  const [shown, setShown] = useState(false);
  return (
    <>
      <TextField
        {...props}
        type={shown ? "text" : "password"}
        autoComplete="new-password"
        description={t("accounts.passwordRule")}
        minLength={8}
        isRequired
      />
      <Checkbox checked={shown} onChange={setShown}>
        {t("accounts.showPassword")}
      </Checkbox>
    </>
  );
}
