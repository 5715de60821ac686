import { Pencil } from "lucide-react";
import { useState } from "react";
import type { Overview } from "../../api/list";
import { sendReplacements } from "../../api/replacements";
import { Button } from "../../design/Button";
import { FormDialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import "./objectives.css";

/** The period's objectives, which print on its packet's cover. */
export function Objectives({ overview, edits }: { overview: Overview; edits: boolean }) {
  const [editing, setEditing] = useState(false);
  if (!edits && overview.objectives === "") return null;
  return (
    <section className="objectives" aria-label={t("packet.objectives")}>
      <div className="cluster">
        <h2>{t("packet.objectives")}</h2>
        {edits && (
          <Button variant="quiet" aria-label={t("packet.editObjectives")} onPress={() => setEditing(true)}>
            <Pencil />
          </Button>
        )}
      </div>
      {overview.objectives === "" ? <p className="muted">{t("packet.noObjectives")}</p> : <p>{overview.objectives}</p>}
      {editing && <ChangeObjectives overview={overview} onClose={() => setEditing(false)} />}
    </section>
  );
}

function ChangeObjectives({ overview, onClose }: { overview: Overview; onClose: () => void }) {
  const { incident, period, objectives } = overview;
  const [seen] = useState({ objectives });
  const [values, bind] = useFields({ ...seen });
  const save = () =>
    sendReplacements(incident, seen, values, (_, previous, value) => ({
      type: "ChangeObjectives",
      period,
      previous,
      value,
    }));
  return (
    <FormDialog
      title={t("packet.editObjectives")}
      submitLabel={t("common.save")}
      onSubmit={save}
      onClose={onClose}
      wide
    >
      <div className="objectives-field">
        <TextField {...bind("objectives")} label={t("packet.objectives")} multiline autoFocus />
      </div>
    </FormDialog>
  );
}
