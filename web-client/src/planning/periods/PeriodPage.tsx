import { Plus, Printer, Send } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { isReady, SubmitReady } from "../../approval/SubmitReady";
import { Awaiting } from "../../delivery/receipts/Awaiting";
import { Button } from "../../design/Button";
import { EmptyState, Notice } from "../../design/Notice";
import { PeriodFiles } from "../../files/lists/PeriodFiles";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { LivePeriod } from "../../incidents/Live";
import { PacketDialog } from "../../printing/PacketDialog";
import { useNow } from "../../time/useNow";
import { Objectives } from "../facts/Objectives";
import { stillMatters } from "../facts/outOfStep";
import { OutOfStepNotice } from "../facts/OutOfStepNotice";
import { ListTable } from "./ListTable";
import { NewList } from "./NewList";
import "./periods.css";
import { PeriodFrame } from "./PeriodFrame";
import { awaits, progressOf } from "./progress";
import { Summary } from "./Summary";

export default function PeriodPage(ids: { incident: string; period: string }) {
  return <LivePeriod {...ids}>{(incident, overview) => <Plan incident={incident} overview={overview} />}</LivePeriod>;
}

function Plan({ incident, overview }: { incident: Incident; overview: Overview }) {
  const [dialog, setDialog] = useState<"list" | "packet" | "submit" | null>(null);
  const close = () => setDialog(null);
  const now = useNow();
  const edits = incident.may.includes("edit");
  const { lists, withdrawn } = progressOf(overview.lists);
  const toSign = lists.filter((list) => awaits(list, incident));
  const actions = (
    <>
      {incident.may.includes("readApproved") && (
        <Button onPress={() => setDialog("packet")}>
          <Printer />
          {t("packet.print")}
        </Button>
      )}
      {edits && (
        <Button variant="primary" onPress={() => setDialog("list")}>
          <Plus />
          {t("periods.newList")}
        </Button>
      )}
    </>
  );
  return (
    <PeriodFrame incident={incident} overview={overview} tab="lists" actions={actions}>
      {stillMatters(overview, incident, now) && <OutOfStepNotice incident={incident} overview={overview} />}
      {toSign.length > 0 && (
        <Notice tone="accent">
          <div className="cluster">
            <strong>{t("periods.toSign", { count: toSign.length })}</strong>
            {toSign.map((list) => (
              <Link key={list.list} className="to-sign" href={pagePath(incident.incident, overview.period, list.list)}>
                {listName(list)}
              </Link>
            ))}
          </div>
        </Notice>
      )}
      {incident.may.includes("read") && <Awaiting overview={overview} />}
      {lists.length > 0 ? (
        <>
          {incident.may.includes("read") && <Summary overview={overview} zone={incident.timeZone} now={now} />}
          <ListTable label={t("periods.lists")} incident={incident} period={overview.period} lists={lists} now={now} />
          {edits && lists.some(isReady) && (
            <div>
              <Button onPress={() => setDialog("submit")}>
                <Send />
                {t("approval.submitAll")}
              </Button>
            </div>
          )}
        </>
      ) : (
        <NoLists {...incident} />
      )}
      <Objectives overview={overview} edits={edits} />
      {withdrawn.length > 0 && (
        <>
          <h2>{t("periods.withdrawn")}</h2>
          <ListTable
            label={t("periods.withdrawn")}
            incident={incident}
            period={overview.period}
            lists={withdrawn}
            now={now}
          />
        </>
      )}
      {incident.may.includes("read") && <PeriodFiles incident={incident} period={overview.period} />}
      {dialog === "packet" && <PacketDialog incident={incident} overview={overview} onClose={close} />}
      {dialog === "submit" && <SubmitReady incident={incident} overview={overview} onClose={close} />}
      {dialog === "list" && <NewList overview={overview} onClose={close} />}
    </PeriodFrame>
  );
}

function NoLists({ may }: Incident) {
  if (!may.includes("read"))
    return <EmptyState title={t("periods.noneApproved")}>{t("periods.noneApprovedText")}</EmptyState>;
  return (
    <EmptyState title={t("periods.noLists")}>
      {t(may.includes("edit") ? "periods.noListsToCreate" : "periods.noListsToWait")}
    </EmptyState>
  );
}
