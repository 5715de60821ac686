import { useQuery } from "@tanstack/react-query";
import { Printer } from "lucide-react";
import { useState } from "react";
import { Secret } from "../../accounts/Secret";
import type { FieldLink } from "../../api/field";
import { request } from "../../api/http";
import { apiPath, type ListAddress } from "../../api/paths";
import { Button, LinkButton } from "../../design/Button";
import { Dialog } from "../../design/Dialog";
import { Checkbox } from "../../design/fields";
import { Loaded } from "../../design/Loaded";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";
import { Unreachable } from "./CodeChoice";

interface Props {
  address: ListAddress;
  name: string;
  zone: string;
  onClose: () => void;
}

/** A list's field link, to send in a message. It is the one that its printed code carries. */
export function LinkDialog({ address: { incident, period, list }, name, zone, onClose }: Props) {
  const [phones, setPhones] = useState(false);
  const path = apiPath(incident, period, list);
  const link = useQuery({
    queryKey: [path, "link", phones],
    queryFn: () => request<FieldLink>("POST", `${path}/link`, { phones }),
    // Asking issues a link, so it is not done again unasked, nor answered from an earlier visit.
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <Dialog title={t("grants.link.title", { name })} onClose={onClose}>
      <p>{t("grants.link.text")}</p>
      <Checkbox checked={phones} onChange={setPhones}>
        {t("grants.link.phones")}
      </Checkbox>
      <Loaded query={link}>
        {({ address, expires }) => (
          <>
            <Secret key={address} label={t("grants.link")} value={address} />
            <p className="muted small">{t("grants.link.expires", { time: formatDayAndTime(expires, zone) })}</p>
            <Unreachable address={address} />
          </>
        )}
      </Loaded>
      <div className="cluster form-actions">
        <LinkButton href={`${path}/pdf?link=${phones ? "shown" : "masked"}`} target="_blank">
          <Printer />
          {t("grants.link.print")}
        </LinkButton>
        <Button variant="primary" onPress={onClose}>
          {t("common.done")}
        </Button>
      </div>
    </Dialog>
  );
}
