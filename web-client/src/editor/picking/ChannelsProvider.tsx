import { createContext, useMemo, type ReactNode } from "react";
import type { Channel } from "../../api/facts";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import type { Row } from "../../content/content";
import { useRemembered } from "../../offline/useRemembered";
import { inRadioOrder } from "../../planning/radio/channels";
import { useRadioPlan } from "../../planning/radio/useRadioPlan";
import { replace } from "../../sync/edits";
import type { ListSync } from "../../sync/ListSync";

const table = "communications";

export const Channels = createContext<readonly Channel[]>([]);

export function ChannelsProvider({ incident, children }: { incident: Incident; children: ReactNode }) {
  const { data, failureCount } = useRadioPlan(incident);
  const plan = useRemembered(`${apiPath(incident.incident)}/channels`, data, failureCount > 0);
  const channels = useMemo(() => inRadioOrder(plan?.channels ?? []), [plan]);
  return <Channels value={channels}>{children}</Channels>;
}

/** Copies a channel into a line, new or not, by ordinary edits, so that it can be undone and works without a connection. */
export function tune(sync: ListSync, row: Row, channel: Channel, isNew: boolean): void {
  const cells = {
    name: channel.name,
    function: channel.function,
    primary: channel.contact,
    channel: channel.channel,
    source: "",
  };
  if (isNew) {
    sync.edit({ type: "AddRow", table, row: row.id, cells });
    return;
  }
  for (const [column, value] of Object.entries(cells)) {
    const previous = row.cells[column] ?? "";
    if (previous !== value) sync.edit(replace({ table, row: row.id, column }, previous, value));
  }
}
