import { Button } from "../../design/Button";
import { describeProblem, t } from "../../i18n";
import { textAt } from "../../sync/content";
import type { ListSync, Synced } from "../../sync/ListSync";
import { shownText } from "../../sync/replica";
import type { Setback } from "../../sync/unsaved";
import { focusField } from "../cells/navigation";
import { wordDifference } from "../comparing/differences";
import { WordDiff } from "../comparing/WordDiff";
import { pathOfSetback } from "../form/marks";
import { pathName, spoken } from "../form/names";
import { Clash } from "./Clash";

interface Props {
  sync: ListSync;
  list: Synced;
}

/** The edits that the server turned down. Nothing leaves this panel but on its author's word. */
export function Setbacks({ sync, list }: Props) {
  if (list.setbacks.length === 0) return null;
  const held = list.setbacks.filter(({ refusal }) => refusal.code === "signed-since");
  const send = (setbacks: readonly Setback[]) => {
    if (setbacks === held) sync.unlock(list.standing.version);
    for (const { id } of setbacks) sync.retry(id);
  };
  const choices = (setbacks: readonly Setback[], sendLabel: string) => (
    <div className="cluster">
      <Button onPress={() => send(setbacks)}>{sendLabel}</Button>
      <Button onPress={() => setbacks.forEach(({ id }) => sync.drop(id))}>
        {t("editor.setback.drop", { count: setbacks.length })}
      </Button>
    </div>
  );
  return (
    <section className="panel setbacks" aria-label={t("editor.notSaved")}>
      <h2>{t("editor.setback.title", { count: list.setbacks.length })}</h2>
      {held.length > 0 && (
        <div className="setback">
          <p>{t("editor.setback.signed")}</p>
          {held.map((setback) => (
            <Unsaved key={setback.id} setback={setback} list={list} />
          ))}
          {choices(held, t("editor.setback.sendAnyway", { status: list.standing.status }))}
        </div>
      )}
      {list.setbacks
        .filter((setback) => !held.includes(setback))
        .map((setback) => (
          <div key={setback.id} className="setback">
            {setback.refusal.code === "clash" ? (
              <>
                <Where setback={setback} list={list} />
                <Clash setback={setback} />
              </>
            ) : (
              <>
                <Unsaved setback={setback} list={list} />
                <p>{describeProblem(setback.refusal)}</p>
                {choices([setback], t("common.retry"))}
              </>
            )}
          </div>
        ))}
    </section>
  );
}

interface ItemProps {
  setback: Setback;
  list: Synced;
}

function Where({ setback, list }: ItemProps) {
  const path = pathOfSetback(setback);
  const { edit } = setback;
  const name = ("filled" in edit && edit.filled.identifier) || pathName(list.content, path);
  return (
    <button type="button" className="link" onClick={() => focusField(path)}>
      {t("editor.setback.edit", { type: edit.type, name })}
    </button>
  );
}

function Unsaved({ setback, list }: ItemProps) {
  const { edit } = setback;
  return (
    <div>
      <Where setback={setback} list={list} />
      <p className="unsaved-text">
        {edit.type === "Typing" && (
          <WordDiff
            words={wordDifference(textAt(list.replica.content, edit.field), shownText(list.replica, edit.field))}
          />
        )}
        {edit.type === "ChangeField" && spoken(edit.field, edit.value)}
        {edit.type === "ChangeCell" && spoken(edit.column, edit.value)}
        {edit.type === "AddRow" &&
          Object.entries(edit.cells)
            .flatMap(([column, value]) => (column === "owner" ? [] : [value]))
            .join(" · ")}
      </p>
    </div>
  );
}
