import { memo } from "react";
import type { FieldSheet } from "../../api/field";
import { Changes } from "../../content/comparing/Changes";
import { t } from "../../i18n";
import { corrections } from "./sheets";

/**
 * Each revision since the one that was scanned, newest first. They are not merged: a change that a later revision took
 * back may have been heard on the radio meanwhile.
 */
export const WhatChanged = memo(function WhatChanged({
  sheets,
  scanned,
}: {
  sheets: FieldSheet[];
  scanned: number | null;
}) {
  const steps = sheets.flatMap((later, index) => {
    const earlier = sheets[index + 1];
    const isNews = later.revision > (scanned ?? Infinity);
    return earlier && (isNews || index === 0) ? [{ later, earlier }] : [];
  });
  const oldest = sheets.at(-1)?.revision ?? 1;
  return (
    <>
      {steps.map(({ later, earlier }) => {
        const changes = corrections(earlier, later);
        const title = t("field.changes", { revision: later.revision });
        return (
          <section key={later.revision} className="changed" aria-label={title}>
            <h2>{title}</h2>
            {changes.length > 0 ? <Changes changes={changes} brief /> : <p>{t("field.noChanges")}</p>}
          </section>
        );
      })}
      {scanned !== null && scanned < oldest && <p className="verdict tone-warn">{t("field.tooOld", { scanned })}</p>}
    </>
  );
});
