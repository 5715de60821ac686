import { memo, use, useDeferredValue, useId, useMemo } from "react";
import type { TextField } from "../../api/list";
import { t } from "../../i18n";
import { CheckRemarks } from "../checks/Checks";
import { wordDifference } from "../comparing/differences";
import { WordDiff } from "../comparing/WordDiff";
import { Editing } from "../form/editing";
import type { Mark } from "../form/marks";
import { FormLabels } from "../form/profile";
import { NotSaved } from "../saving/Clash";
import { LongText } from "./LongText";
import "./longtext.css";

interface Props {
  field: TextField;
  text: string;
  mark: Mark | undefined;
}

/** Block 6 or 7. */
export const TextBlock = memo(function TextBlock({ field, text, mark }: Props) {
  const editor = use(Editing);
  const remarksId = useId();
  const was = mark?.difference?.kind === "changed" ? mark.difference.was : null;
  const settled = useDeferredValue(text);
  const words = useMemo(() => (was === null ? null : wordDifference(was, settled)), [was, settled]);
  return (
    <section className={`block block-text ${field}`}>
      <h2>{use(FormLabels)[field]}</h2>
      {editor ? (
        <LongText field={field} editor={editor} remarksId={remarksId} />
      ) : (
        <div className="long-text" data-path={field} tabIndex={-1}>
          {words ? <WordDiff words={words} whole /> : text}
        </div>
      )}
      <div id={remarksId}>
        <CheckRemarks checks={mark?.checks} />
        {mark?.setback && <NotSaved />}
      </div>
      {editor && words && (
        <p className="text-changes" data-changed="changed">
          <strong>{t("editor.difference.changed")}</strong> <WordDiff words={words} />
        </p>
      )}
    </section>
  );
});
