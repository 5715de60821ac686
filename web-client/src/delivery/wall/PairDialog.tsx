import { request } from "../../api/http";
import { apiPath } from "../../api/paths";
import { refresh, useGet } from "../../api/queries";
import { wallViews } from "../../api/wall";
import { Checklist, toggled } from "../../design/Checklist";
import { FormDialog } from "../../design/Dialog";
import { Checkbox, FieldRow, Select, TextField } from "../../design/fields";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";

const LIVES = [1, 7, 30, 90];

/** Where a planner confirms the code that a screen shows, and says what the screen may see. */
export function PairDialog({ incident, onClose }: { incident: string; onClose: () => void }) {
  const grantsPath = `${apiPath(incident)}/grants`;
  const server = useGet<{ address: string }>(grantsPath).data?.address ?? location.origin;
  const [values, bind] = useFields({
    code: "",
    name: t("wall.pair.usualName"),
    plan: "drafts",
    days: "30",
    phones: false,
    views: [...wallViews],
  });
  async function pair() {
    const { plan, days, ...rest } = values;
    await request("POST", `${apiPath(incident)}/displays`, { ...rest, drafts: plan === "drafts", days: Number(days) });
    await refresh(grantsPath);
  }
  return (
    <FormDialog title={t("wall.pair.title")} submitLabel={t("wall.pair.submit")} onSubmit={pair} onClose={onClose}>
      <p>{t("wall.pair.how", { address: new URL("/wall", server).href })}</p>
      <FieldRow>
        <TextField {...bind("code")} label={t("wall.pair.code")} isRequired autoFocus />
        <TextField {...bind("name")} label={t("wall.pair.name")} isRequired />
      </FieldRow>
      <FieldRow>
        <Select
          {...bind("plan")}
          label={t("wall.pair.plan")}
          options={(["drafts", "inForce"] as const).map((value) => ({ value, label: t(`wall.plan.${value}`) }))}
        />
        <Select
          {...bind("days")}
          label={t("wall.pair.life")}
          options={LIVES.map((days) => ({ value: String(days), label: t("wall.pair.days", { days }) }))}
        />
      </FieldRow>
      <Checklist
        legend={t("wall.pair.views")}
        all={t("wall.inTurn")}
        items={wallViews.map((key) => ({ key, label: t(`wall.view.${key}`) }))}
        ticked={values.views}
        onChange={(keys, on) => {
          const ticked = toggled(values.views, keys, on);
          bind("views").onChange(wallViews.filter((name) => ticked.has(name)));
        }}
      />
      <Checkbox checked={values.phones} onChange={bind("phones").onChange}>
        {t("wall.pair.phones")}
      </Checkbox>
    </FormDialog>
  );
}
