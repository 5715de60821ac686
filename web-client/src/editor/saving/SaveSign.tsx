import { Check, CircleAlert, CloudOff, RefreshCw } from "lucide-react";
import { useSyncExternalStore } from "react";
import { t } from "../../i18n";
import { useConnection } from "../../live";
import type { ListSync } from "../../sync/ListSync";
import type { Synced } from "../../sync/synced";
import "./saving.css";

/** The one sign of whether the work is safe. Only trouble is read aloud: "saving" comes with every key. */
export function SaveSign({ sync, list, editable }: { sync: ListSync; list: Synced; editable: boolean }) {
  const connection = useConnection();
  const { setbacks, delay } = list;
  const unsaved = useSyncExternalStore(sync.observeKeys, () => (sync.state().list ?? list).unsaved);
  const [tone, Icon, text] = ((): [string, typeof Check, string] => {
    if (connection === "offline" || connection === "signed-out") {
      return ["warn", CloudOff, t("editor.save.offline", { count: unsaved })];
    }
    if (setbacks.length > 0) return ["bad", CircleAlert, t("editor.setback.title", { count: setbacks.length })];
    if (unsaved > 0 && delay) return ["warn", RefreshCw, t("editor.save.delayed", { count: unsaved })];
    if (unsaved > 0) return ["neutral", RefreshCw, t("editor.save.saving")];
    return ["neutral", Check, t(editable ? "editor.save.saved" : "editor.save.live")];
  })();
  return (
    <span className={`save-sign tone-${tone}`} role="status" aria-live={tone === "neutral" ? "off" : "polite"}>
      <Icon />
      {text}
    </span>
  );
}
