import type { TextFieldProps } from "react-aria-components";
import { TextField } from "../design/fields";
import { t } from "../i18n";

export function UsernameField(props: TextFieldProps) {
  return <TextField label={t("accounts.username")} autoCorrect="off" spellCheck="false" isRequired {...props} />;
}
