import { RadioTower } from "lucide-react";
import { use } from "react";
import type { Channel } from "../../api/facts";
import { newId } from "../../api/ids";
import type { Row } from "../../content/content";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { Editing } from "../form/editing";
import { Channels, tune } from "./ChannelsProvider";

/** Adds one of the radio plan's channels that block 8 does not have yet. */
export function ChannelMenu({ rows }: { rows: readonly Row[] }) {
  const editor = use(Editing);
  const offered = use(Channels).filter(({ channel }) => !rows.some(({ cells }) => cells.channel === channel));
  if (editor?.locked !== false || offered.length === 0) return null;
  return (
    <Menu
      trigger={
        <Button variant="quiet" className="channel-menu">
          <RadioTower />
          {t("facts.pickChannel")}
        </Button>
      }
    >
      {offered.map((channel) => (
        <MenuItem
          key={channel.channel}
          textValue={channel.name}
          onAction={() => tune(editor.sync, { id: newId(), cells: {} }, channel, true)}
        >
          <ChannelOffer channel={channel} />
        </MenuItem>
      ))}
    </Menu>
  );
}

export function ChannelOffer({ channel }: { channel: Channel }) {
  return (
    <span className="about">
      <strong>{channel.name}</strong>{" "}
      <span className="muted small">
        {[channel.function, channel.assignment, channel.contact].filter(Boolean).join(" · ")}
      </span>
    </span>
  );
}
