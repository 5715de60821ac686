import { Plus } from "lucide-react";
import { use } from "react";
import { newId } from "../../api/ids";
import type { Row } from "../../content/content";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { focusField } from "../cells/navigation";
import { Editing, type Editor } from "./editing";
import { FormLabels } from "./profile";

const KINDS = ["medical", "evacuation", "other"] as const;

// The words by which the printed form sorts them.
const MEDICAL = /\b(med(ic\w*|evac|ivac|l)?|ems|emt|paramedic\w*|ambulance\w*|hospital\w*|first aid)\b/i;
const EVACUATION = /\bevac/i;

function kindOf({ cells }: Row): (typeof KINDS)[number] {
  for (const words of [cells.function ?? "", cells.name ?? ""]) {
    if (MEDICAL.test(words)) return "medical";
    if (EVACUATION.test(words)) return "evacuation";
  }
  return "other";
}

/** The emergency contacts of block 8, on a form that gives each kind a line of its own. */
export function EmergencyLines({ rows }: { rows: readonly Row[] }) {
  const { emergencies } = use(FormLabels);
  const editor = use(Editing);
  if (!emergencies) return null;
  return (
    <div className="emergencies" role="group" aria-label={emergencies.title}>
      <strong>{emergencies.title}</strong>
      {KINDS.map((kind) => (
        <div key={kind} className="entry">
          <span>{emergencies[kind]}</span>
          <span className="written">
            {rows
              .filter((row) => row.cells.emergency && kindOf(row) === kind)
              .map(({ cells }) => [cells.name, cells.primary, cells.secondary].filter(Boolean).join(" "))
              .join("; ")}
          </span>
          {editor?.locked === false && (
            <Button
              variant="quiet"
              aria-label={t("help.addEmergency", { kind: emergencies[kind] })}
              onPress={() => addLine(editor, emergencies[kind])}
            >
              <Plus />
            </Button>
          )}
        </div>
      ))}
    </div>
  );
}

function addLine({ sync }: Editor, purpose: string): void {
  const row = newId();
  sync.edit({ type: "AddRow", table: "communications", row, cells: { function: purpose, emergency: "true" } });
  focusField(`communications/${row}/primary`);
}
