import { use, useMemo, useSyncExternalStore, type KeyboardEvent } from "react";
import { isRefusal } from "../../api/problem";
import type { CellAddress } from "../../api/worksheet";
import { Button } from "../../design/Button";
import { useTextKeepingCaret } from "../../editor/cells/useTextKeepingCaret";
import { describeProblem, t } from "../../i18n";
import { guardLeaving } from "../../sync/leaving";
import { clean } from "../../sync/text/clean";
import { parseTime } from "../../time/parse";
import { saverOf, unsavedCells } from "./savers";
import { Sending } from "./Sending";

guardLeaving(unsavedCells);

interface Props extends CellAddress {
  label: string;
  value: string;

  locked?: boolean;
}

/** A cell of the worksheet, edited in place, and saved after a pause and on leaving. */
export function SheetCell({ line, field, category, label, value, locked }: Props) {
  const { sheet, send, edits } = use(Sending);
  const path = [line, field, category].join("/");
  const saver = useMemo(
    () =>
      saverOf(`${sheet}/${path}`, (previous, text) =>
        send({ type: "ChangeWorksheetCell", line, field, category, previous, value: text }),
      ),
    [sheet, path, send, line, field, category],
  );
  const typed = useSyncExternalStore(saver.observe, saver.typed);
  const text = typed?.text ?? value;
  const input = useTextKeepingCaret(text);

  const onKeyDown = ({ key, altKey, currentTarget: element }: KeyboardEvent<HTMLTextAreaElement>) => {
    if (key === "Escape") saver.drop();
    if (key !== "Enter" || element.readOnly) return;
    if (!altKey) return void saver.save();
    element.setRangeText("\n", element.selectionStart, element.selectionEnd, "end");
    saver.type(element.value, value);
  };
  const problem = typed?.problem ?? null;
  const clash = isRefusal(problem) && problem.code === "clash";
  return (
    <>
      <div className="worksheet-cell" data-text={text}>
        <textarea
          ref={input}
          rows={1}
          data-path={path}
          aria-label={label}
          aria-invalid={problem !== null}

          readOnly={!edits || locked}
          inputMode={field === "required" ? "numeric" : undefined}
          spellCheck={false}
          onInput={({ currentTarget, nativeEvent }) =>
            saver.type(clean(currentTarget.value), value, nativeEvent.isComposing)
          }
          onCompositionEnd={({ currentTarget }) => saver.type(clean(currentTarget.value), value)}
          onKeyDown={onKeyDown}
          onFocus={({ currentTarget }) => field === "required" && currentTarget.select()}
          onBlur={() => {
            const time = field === "reportingTime" && problem === null ? parseTime(text) : null;
            if (time !== null && time !== text) saver.type(time, value);
            void saver.save();
          }}
        />
      </div>
      {problem !== null && (
        <div className="worksheet-problem" role="alert">
          <p>{describeProblem(problem)}</p>
          <div className="cluster">
            <Button onPress={() => void saver.insist()}>{t(clash ? "editor.clash.mine" : "common.retry")}</Button>
            <Button onPress={() => saver.drop()}>{t(clash ? "editor.clash.theirs" : "worksheet.discard")}</Button>
          </div>
        </div>
      )}
    </>
  );
}
