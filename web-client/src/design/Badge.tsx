import { Ban, CircleCheck, CircleDashed, Clock, PencilLine } from "lucide-react";
import type { ReactNode } from "react";
import type { Standing } from "../api/list";
import { t } from "../i18n";
import "./signs.css";

export type Tone = "neutral" | "accent" | "good" | "warn" | "bad";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

const stages = {
  draft: { tone: "neutral", Icon: CircleDashed },
  submitted: { tone: "accent", Icon: Clock },
  approved: { tone: "good", Icon: CircleCheck },
  correcting: { tone: "warn", Icon: PencilLine },
  correctionSubmitted: { tone: "accent", Icon: Clock },
  withdrawn: { tone: "bad", Icon: Ban },
} as const;

type Progress = Pick<Standing, "status" | "revision">;

function stageOf({ status, revision }: Progress): keyof typeof stages {
  if (revision > 0 && status === "draft") return "correcting";
  return revision > 0 && status === "submitted" ? "correctionSubmitted" : status;
}

export function statusTone(progress: Progress): Tone {
  return stages[stageOf(progress)].tone;
}

/** A list's status as a word, a shape and a colour. */
export function StatusBadge(progress: Progress) {
  const stage = stageOf(progress);
  const { tone, Icon } = stages[stage];
  return (
    <Badge tone={tone}>
      <Icon />
      {t(`common.status.${stage}`)}
    </Badge>
  );
}
