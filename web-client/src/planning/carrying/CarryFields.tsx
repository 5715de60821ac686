import type { Leaver } from "../../api/carrying";
import { Checklist } from "../../design/Checklist";
import { Loaded } from "../../design/Loaded";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { formatDay } from "../../time/format";
import { keyOf, type Choice, type Preview } from "./useChoice";

/** The lists to carry forward, and the resources on them that will have left. */
export function CarryFields({ choice }: { choice: Choice }) {
  if (!choice.query.isEnabled) return null;
  return <Loaded query={choice.query}>{(preview) => <Fields choice={choice} preview={preview} />}</Loaded>;
}

function Fields({ choice, preview }: { choice: Choice; preview: Preview }) {
  if (preview.lists.length === 0) return <Notice>{t("carrying.noLists")}</Notice>;
  const { lists, leavers, leftOut } = choice.choose(preview);
  const names = new Map(preview.lists.map((list) => [list.list, listName(list)]));
  const describe = (leaver: Leaver) => (
    <>
      {leaver.identifier || t("editor.unnamed.resources")}{" "}
      <span className="muted">
        {t(`carrying.${leaver.reason}`, {
          list: names.get(leaver.list),
          day: leaver.lastWorkDay && formatDay(leaver.lastWorkDay),
        })}
      </span>
    </>
  );
  return (
    <>
      <Checklist
        legend={t("carrying.lists", { count: lists.length, total: names.size })}
        all={t("carrying.allLists")}
        items={[...names].map(([key, label]) => ({ key, label }))}
        ticked={lists}
        onChange={choice.carry}
        columns
      />
      {leavers.length > 0 ? (
        <Checklist
          legend={t("carrying.leavers", { count: leftOut.length, total: leavers.length })}
          all={t("carrying.allLeavers")}
          items={leavers.map((leaver) => ({ key: keyOf(leaver), label: describe(leaver) }))}
          ticked={leftOut.map(keyOf)}
          onChange={choice.leaveOut}
        />
      ) : (
        <Notice tone="good">{t("carrying.noLeavers")}</Notice>
      )}
    </>
  );
}
