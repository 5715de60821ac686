import { Plus } from "lucide-react";
import { useState } from "react";
import type { Channel } from "../../api/facts";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { Button } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState, Notice } from "../../design/Notice";
import { ExportMenu } from "../../files/ExportMenu";
import { Import } from "../../files/imports/Import";
import { t } from "../../i18n";
import { IncidentFrame } from "../../incidents/IncidentFrame";
import { LiveIncident } from "../../incidents/Live";
import { OutOfStepNotices } from "../facts/OutOfStepNotice";
import { useRemoval } from "../facts/useRemoval";
import { ChannelDialog } from "./ChannelDialog";
import { channelImporter } from "./channelImporter";
import { cellsOf, channelName } from "./channels";
import { ChannelTable } from "./ChannelTable";
import { useRadioPlan } from "./useRadioPlan";

export default function RadioPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <RadioScreen incident={view} />}</LiveIncident>;
}

/** The incident's ICS 205. */
function RadioScreen({ incident }: { incident: Incident }) {
  const query = useRadioPlan(incident);
  const [open, setOpen] = useState<Channel | "new" | null>(null);
  const [news, setNews] = useState("");
  const removal = useRemoval(incident.incident);
  const edits = incident.may.includes("edit");
  const remove = (gone: Channel) =>
    removal.remove({
      name: channelName(gone),
      remove: { type: "RemoveChannel", channel: gone.channel },
      restore: { type: "AddChannel", channel: gone.channel, cells: cellsOf(gone) },
    });
  const actions = (
    <>
      <ExportMenu path={`${apiPath(incident.incident)}/exports/channels`} />
      {edits && (
        <>
          <Button onPress={() => setOpen("new")}>
            <Plus />
            {t("facts.radio.add")}
          </Button>
          <Import importer={channelImporter(incident.incident)} onDone={setNews} variant="primary" />
        </>
      )}
    </>
  );
  return (
    <IncidentFrame incident={incident} tab="channels" actions={actions}>
      {news && <Notice tone="good">{news}</Notice>}
      {removal.notice}
      <OutOfStepNotices incident={incident} />
      <Loaded query={query}>
        {({ channels }) =>
          channels.length > 0 ? (
            <ChannelTable channels={channels} actions={edits ? { open: setOpen, remove } : undefined} />
          ) : (
            <EmptyState title={t("facts.radio.none")}>
              {t(edits ? "facts.radio.noneToAdd" : "facts.radio.noneToWait")}
            </EmptyState>
          )
        }
      </Loaded>
      {open && (
        <ChannelDialog
          incident={incident.incident}
          channel={open === "new" ? undefined : open}
          onClose={() => setOpen(null)}
        />
      )}
    </IncidentFrame>
  );
}
