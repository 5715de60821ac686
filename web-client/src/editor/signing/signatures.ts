import type { Signature } from "../../api/list";
import { t } from "../../i18n";

/** Who signed, as what and when; and who recorded it, if it was given on paper or by radio. */
export function signatureLine(signature: Signature, when: (instant: string) => string): string {
  const { kind, by, role, time, commanderAbsent: absent, recorded } = signature;
  const line = t("approval.signature", { kind, name: by.name, role: t(`roles.${role}`), time: when(time), absent });
  if (!recorded) return line;
  return t("approval.recorded", { line, means: recorded.means, name: recorded.by.name, time: when(recorded.time) });
}
