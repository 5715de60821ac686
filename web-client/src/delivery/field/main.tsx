import "./field.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import type { FieldView } from "../../api/field";
import { restoreLanguage } from "../../i18n/choice";
import { GrantedWatch } from "../grants/GrantedWatch";
import { scanned } from "./address";
import { FieldPage } from "./FieldPage";
import { keep, recall } from "./kept";

const root = createRoot(document.getElementById("root") as HTMLElement);
let leave = new AbortController();

/** A phone may open the next code that it scans in the same tab, which changes only what follows the `#`. */
function open() {
  leave.abort();
  leave = new AbortController();
  const { signal } = leave;
  const link = scanned(location.hash);
  const watch = new GrantedWatch<FieldView>(link.token, recall(link.token));
  signal.addEventListener(
    "abort",
    watch.observe(() => keep(link.token, watch.held())),
  );
  addEventListener("online", () => watch.restart(), { signal });
  document.addEventListener("visibilitychange", () => !document.hidden && watch.restart(), { signal });
  root.render(
    <StrictMode>
      <FieldPage key={location.hash} link={link} watch={watch} />
    </StrictMode>,
  );
}

void restoreLanguage().then(() => {
  open();
  addEventListener("hashchange", open);
});
