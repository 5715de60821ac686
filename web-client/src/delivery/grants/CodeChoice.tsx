import type { Grants } from "../../api/field";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { Select } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { chooseCode, CODES, isThisMachine, type Code } from "./codes";

/** Picks the code for all that this browser prints, and says where it leads. */
export function CodeChoice({ incident, code, masked }: { incident: Incident; code: Code; masked?: boolean }) {
  const address = useGet<Grants>(`${apiPath(incident.incident)}/grants`).data?.address;
  return (
    <>
      <Select
        label={t("grants.code")}
        description={address && t(code === "none" ? "grants.code.noneHint" : "grants.code.hint", { address })}
        value={code}
        onChange={chooseCode}
        options={CODES.filter((value) => !masked || value !== "shown").map((value) => ({
          value,
          label: t(`grants.code.${value}`),
        }))}
      />
      {address && code !== "none" && <Unreachable address={address} />}
    </>
  );
}

export function Unreachable({ address }: { address: string }) {
  return isThisMachine(new URL(address).hostname) && <Notice tone="warn">{t("grants.unreachable")}</Notice>;
}
