import { memo, use, useDeferredValue, useId, useMemo } from "react";
import { wordDifference } from "../../content/comparing/differences";
import { WordDiff } from "../../content/comparing/WordDiff";
import type { TextPath } from "../../content/content";
import { t } from "../../i18n";
import { CheckRemarks } from "../checks/Checks";
import { Editing } from "../form/editing";
import type { Mark } from "../form/marks";
import { NotSaved } from "../saving/Clash";
import { LongText } from "./LongText";
import "./longtext.css";

interface Props {
  field: TextPath;
  text: string;
  mark: Mark | undefined;
}

/** What is written in block 6 or 7, or in one of the long texts of a 204a. */
export const TextBlock = memo(function TextBlock({ field, text, mark }: Props) {
  const editor = use(Editing);
  const remarksId = useId();
  const was = mark?.difference?.kind === "changed" ? mark.difference.was : null;
  // A deferred value costs a second render, which only a comparison is worth.
  const settled = useDeferredValue(was === null ? null : text) ?? text;
  const words = useMemo(() => (was === null ? null : wordDifference(was, settled)), [was, settled]);
  return (
    <>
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
    </>
  );
});
