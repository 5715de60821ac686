import { PencilLine } from "lucide-react";
import { memo, useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";
import { useAccount } from "../../accounts/session";
import type { Incident } from "../../api/incident";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import type { ListSync } from "../../sync/ListSync";
import type { Synced } from "../../sync/synced";
import { useStable } from "../form/useMarks";
import { DecisionDialog, type Intent } from "./DecisionDialog";
import { decisionsFor, mayRecord, type Decision } from "./decisions";
import { RecordDialog } from "./RecordDialog";

const IN_SIGHT: readonly Decision[] = ["submit", "approve", "countersign", "initial", "restore", "return"];

interface Props {
  incident: Incident;
  sync: ListSync;
  list: Synced;
  locked: boolean;
}

/** What this person can do with the list next. The rarer choices are in a menu. */
export function Actions({ incident, sync, list, locked }: Props) {
  const [intent, setIntent] = useState<Intent | null>(null);
  const [recording, record] = useState<number | null>(null);
  const { standing, replica } = list;
  const decisions = useStable(decisionsFor(incident, useAccount().id, standing));
  // The version that was last drawn, which is what a signer has seen.
  const drawn = useRef(replica.version);
  useLayoutEffect(() => {
    drawn.current = replica.version;
  });
  const begin = useCallback(
    (decision: Decision) => {
      setIntent({ decision, seen: drawn.current });
      sync.commitDrafts();
    },
    [sync],
  );
  // From the foot of a long form, these buttons are hundreds of Tabs away.
  useEffect(() => {
    const next = decisions.find((each) => IN_SIGHT.includes(each));
    const beginNext = (event: KeyboardEvent) => {
      if (!next || event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
      if (event.target instanceof Element && event.target.closest("form, [role=dialog], a")) return;
      event.preventDefault();
      begin(next);
    };
    addEventListener("keydown", beginNext);
    return () => removeEventListener("keydown", beginNext);
  });
  return (
    <>
      {locked && incident.may.includes("edit") && standing.status !== "withdrawn" && (
        <Button onPress={() => sync.unlock(standing.version)}>
          <PencilLine />
          {t(standing.status === "approved" ? "editor.unlock.approved" : "editor.unlock.submitted")}
        </Button>
      )}
      {mayRecord(incident, standing) && (
        <Button onPress={() => record(replica.version)}>{t("approval.record.action")}</Button>
      )}
      <Choices decisions={decisions} begin={begin} />
      {recording !== null && (
        <RecordDialog address={sync.address} standing={standing} version={recording} onClose={() => record(null)} />
      )}
      {intent && (
        <DecisionDialog {...intent} incident={incident} sync={sync} list={list} onClose={() => setIntent(null)} />
      )}
    </>
  );
}

const Choices = memo(function Choices({
  decisions,
  begin,
}: {
  decisions: Decision[];
  begin: (decision: Decision) => void;
}) {
  const [inSight, rare] = [true, false].map((wanted) => decisions.filter((each) => IN_SIGHT.includes(each) === wanted));
  return (
    <>
      {inSight?.toReversed().map((decision) => (
        <Button key={decision} variant={decision === inSight[0] ? "primary" : "plain"} onPress={() => begin(decision)}>
          {t(`editor.${decision}.action`)}
        </Button>
      ))}
      {rare && rare.length > 0 && (
        <Menu label={t("editor.more")}>
          {rare.map((decision) => (
            <MenuItem key={decision} danger onAction={() => begin(decision)}>
              {t(`editor.${decision}.action`)}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
});
