import { Link2, X } from "lucide-react";
import { use, useCallback } from "react";
import type { Channel } from "../../api/facts";
import type { Row } from "../../content/content";
import { t } from "../../i18n";
import { replace } from "../../sync/edits";
import { Cell, CellInput, type CellProps } from "../cells/Cell";
import { tidyText } from "../cells/tidy";
import { useDraft } from "../cells/useDraft";
import { Editing, type Editor } from "../form/editing";
import { ChannelOffer } from "./ChannelMenu";
import { Channels, tune } from "./ChannelsProvider";
import { OfferList } from "./OfferList";
import { squeeze } from "./search";
import { useOffers } from "./useOffers";

const OFFERED = 8;

interface Props extends CellProps {
  row: Row;
  blank: boolean;
}

/** The name of a line of block 8: free text, or a channel picked from the radio plan, which fills the line. */
export function ChannelCell(props: Props) {
  const editor = use(Editing);
  if (!editor) return <Cell {...props} />;
  const { channel = "", source = "" } = props.row.cells;
  const origin = t(source ? "facts.linked.source" : "facts.linked.channel");
  const unlink = () =>
    editor.sync.edit(replace({ table: "communications", row: props.row.id, column: "channel" }, channel, ""));
  return (
    <div className="identifier-cell channel-cell">
      <Picker {...props} editor={editor} />
      {(channel || source) && (
        <span className="tag" title={origin}>
          <Link2 role="img" aria-label={origin} />
          {!source && !editor.locked && (
            <button type="button" tabIndex={-1} aria-label={t("facts.unlinkChannel")} onClick={unlink}>
              <X />
            </button>
          )}
        </span>
      )}
    </div>
  );
}

const isNamed = ({ name }: Channel, typed: string) => squeeze(name) === squeeze(typed);

function matching(channels: readonly Channel[], typed: string): Channel[] {
  const wanted = squeeze(typed);
  if (wanted === "") return [];
  return channels
    .filter((each) =>
      [each.name, each.function, each.assignment, each.contact].some((text) => squeeze(text).includes(wanted)),
    )
    .sort((one, other) => Number(isNamed(other, typed)) - Number(isNamed(one, typed)))
    .slice(0, OFFERED);
}

function Picker(props: Props & { editor: Editor }) {
  const { editor, row, blank, place, value } = props;
  const channels = use(Channels);
  const find = useCallback(
    (typed: string) => (editor.locked ? [] : matching(channels, typed)),
    [editor.locked, channels],
  );
  const { input, list } = useOffers(useDraft(editor.sync, place, value, tidyText), {
    find,
    isPlainly: isNamed,
    onPick: (channel, name) => tune(editor.sync, { ...row, cells: { ...row.cells, name } }, channel, blank),
  });
  return (
    <>
      <CellInput {...props} {...input} placeholder={blank ? t("editor.addLine") : undefined} />
      {list.offers.length > 0 && (
        <OfferList {...list} label={t("incidents.tab.channels")}>
          {(channel) => <ChannelOffer channel={channel} />}
        </OfferList>
      )}
    </>
  );
}
