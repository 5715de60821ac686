import { CircleUser, LogOut, Settings, Users } from "lucide-react";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { request, sessionPath } from "../api/http";
import { Button } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Menu, MenuItem } from "../design/Menu";
import { ProblemNotice } from "../design/Notice";
import { t } from "../i18n";
import { editsAtStake, leaveNothing } from "../offline/signingOut";
import { LanguageFailed, LanguageMenuSection, useLanguageSwitch } from "./LanguageChoice";
import { useAccount } from "./session";

export function AccountMenu() {
  const { id, name, administrator } = useAccount();
  const leaving = useMutation({ mutationFn: () => request("DELETE", sessionPath).then(() => leaveNothing(id)) });
  const [atStake, setAtStake] = useState(0);
  const stay = () => setAtStake(0);
  const leave = () => {
    stay();
    leaving.mutate();
  };
  const askToLeave = async () => {
    const count = await editsAtStake(id);
    if (count > 0) setAtStake(count);
    else leave();
  };
  const switching = useLanguageSwitch();
  const trigger = (
    <Button variant="quiet" aria-label={t("accounts.menu", { name })}>
      <CircleUser />
      <span className="account-name">{name}</span>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuItem href="/account" textValue={t("accounts.account")}>
          <Settings />
          {t("accounts.account")}
        </MenuItem>
        {administrator && (
          <MenuItem href="/people" textValue={t("accounts.people")}>
            <Users />
            {t("accounts.people")}
          </MenuItem>
        )}
        <LanguageMenuSection onChoose={switching.mutate} />
        <MenuItem onAction={() => void askToLeave()} textValue={t("accounts.signOut")}>
          <LogOut />
          {t("accounts.signOut")}
        </MenuItem>
      </Menu>
      {switching.isError && (
        <Dialog title={t("common.language")} onClose={switching.reset}>
          <LanguageFailed />
        </Dialog>
      )}
      {atStake > 0 && (
        <Dialog title={t("editor.setback.title", { count: atStake })} onClose={stay}>
          <p>{t("accounts.signOutLoses")}</p>
          <div className="cluster form-actions">
            <Button onPress={stay}>{t("common.cancel")}</Button>
            <Button variant="danger" onPress={leave}>
              {t("accounts.signOutAnyway")}
            </Button>
          </div>
        </Dialog>
      )}
      {leaving.error && (
        <Dialog title={t("accounts.stillSignedIn")} onClose={leaving.reset}>
          <ProblemNotice problem={leaving.error} />
        </Dialog>
      )}
    </>
  );
}
