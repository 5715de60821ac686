import { ListPlus, Plus } from "lucide-react";
import { useCallback, useMemo, useState } from "react";
import { cardKinds, type CardKind } from "../../api/board";
import { sendCommand } from "../../api/commands";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { apiPath } from "../../api/paths";
import { isRefusal } from "../../api/problem";
import type { Worksheet } from "../../api/worksheet";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { Loading, Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { LivePeriod } from "../../incidents/Live";
import { useReread } from "../../live/useReread";
import { PeriodFrame } from "../periods/PeriodFrame";
import { ApplyDialog } from "./ApplyDialog";
import { CategoryDialog } from "./CategoryDialog";
import { Sending, type Send } from "./Sending";
import { SheetTable } from "./SheetTable";
import "./worksheet.css";

const read = (periodPath: string) => get<Worksheet>(`${periodPath}/worksheet`);

export default function WorksheetPage(ids: { incident: string; period: string }) {
  return (
    <LivePeriod {...ids}>
      {(incident, overview) => <WorksheetScreen incident={incident} overview={overview} />}
    </LivePeriod>
  );
}

function WorksheetScreen({ incident, overview }: { incident: Incident; overview: Overview }) {
  const { state: worksheet, problem, refresh } = useReread(overview, read);
  const [dialog, setDialog] = useState<Worksheet["categories"][number] | "category" | "apply" | null>(null);
  const [outcome, setOutcome] = useState<{ news?: string; problem?: unknown }>({});
  const close = () => setDialog(null);
  const { incident: id, period } = overview;
  const send: Send = useCallback(
    async (command) => {
      await sendCommand(id, { ...command, period }).catch((refusal: unknown) => {
        if (!isRefusal(refusal) || refusal.code !== "unchanged") throw refusal;
      });
      await refresh();
    },
    [id, period, refresh],
  );
  // The kind is the id, so two people who add it at once get one column.
  const addKind = (kind: CardKind) => {
    const value = { name: t(`board.kind.${kind}`), kind, types: "" };
    send({ type: "ChangeWorksheetCategory", category: kind, previous: null, value }).catch((failure: unknown) =>
      setOutcome({ problem: failure }),
    );
  };
  const edits = incident.may.includes("edit");
  const sender = useMemo(() => ({ sheet: apiPath(id, period), send, edits }), [id, period, send, edits]);
  const unused = cardKinds.filter(
    (kind) => kind !== "other" && !worksheet?.categories.some((each) => each.category === kind),
  );
  const actions = edits && worksheet && (
    <>
      <Menu
        trigger={
          <Button>
            <Plus />
            {t("worksheet.addKind")}
          </Button>
        }
      >
        {unused.map((kind) => (
          <MenuItem key={kind} onAction={() => addKind(kind)}>
            {t(`board.kind.${kind}`)}
          </MenuItem>
        ))}
        <MenuItem onAction={() => setDialog("category")}>{t("worksheet.otherKind")}</MenuItem>
      </Menu>
      <Button variant="primary" onPress={() => setDialog("apply")}>
        <ListPlus />
        {t("worksheet.apply.title")}
      </Button>
    </>
  );
  return (
    <PeriodFrame incident={incident} overview={overview} tab="worksheet" actions={actions}>
      <ProblemNotice problem={problem ?? outcome.problem} />
      {outcome.news && <Notice tone="good">{outcome.news}</Notice>}
      {worksheet?.categories.length === 0 && <Notice>{t(edits ? "worksheet.start" : "worksheet.notStarted")}</Notice>}
      <Sending value={sender}>
        {worksheet ? (
          <SheetTable overview={overview} worksheet={worksheet} onCategory={setDialog} />
        ) : (
          problem === null && <Loading />
        )}
      </Sending>
      {dialog === "apply" && worksheet && (
        <ApplyDialog
          lines={worksheet.lines}
          lists={overview.lists}
          send={send}
          onDone={(news) => setOutcome({ news })}
          onClose={close}
        />
      )}
      {dialog && dialog !== "apply" && (
        <CategoryDialog existing={dialog === "category" ? null : dialog} send={send} onClose={close} />
      )}
    </PeriodFrame>
  );
}
