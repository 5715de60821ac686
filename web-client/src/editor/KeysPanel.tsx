import { memo } from "react";
import { t } from "../i18n";

const KEYS = [
  "move",
  "edit",
  "revert",
  "newLine",
  "reorder",
  "menu",
  "undo",
  "paste",
  "comment",
  "sign",
  "lists",
  "search",
] as const;

export const KeysPanel = memo(function KeysPanel() {
  return (
    <details className="panel keys">
      <summary>{t("editor.keys.title")}</summary>
      <dl>
        {KEYS.map((key) => (
          <div key={key}>
            <dt>
              <kbd>{t(`editor.keys.${key}.key`)}</kbd>
            </dt>
            <dd>{t(`editor.keys.${key}.does`)}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
});
