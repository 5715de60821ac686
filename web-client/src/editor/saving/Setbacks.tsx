import { Button } from "../../design/Button";
import { describeProblem, t } from "../../i18n";
import type { ListSync } from "../../sync/ListSync";
import type { Synced } from "../../sync/synced";
import type { Setback } from "../../sync/unsaved";
import { Clash } from "./Clash";
import { CopyEdits, Unsaved, Where } from "./Unsaved";

interface Props {
  sync: ListSync;
  list: Synced;
  /** It stands among other lists' panels, not beside its form. */
  away?: boolean;
}

/** The edits that the server turned down. Nothing leaves this panel but on its author's word. */
export function Setbacks({ sync, list, away }: Props) {
  const Heading = away ? "h3" : "h2";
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
      <CopyEdits edits={setbacks} list={list} />
    </div>
  );
  return (
    <section className="panel setbacks" aria-label={away ? undefined : t("editor.notSaved")}>
      <Heading>{t("editor.setback.title", { count: list.setbacks.length })}</Heading>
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
                <Clash setback={setback} sync={sync} />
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
