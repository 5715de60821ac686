import { channelColumns, type ChannelsReport, type ImportedChannel } from "../../api/facts";
import { apiPath } from "../../api/paths";
import type { Importer } from "../../files/imports/importer";
import { Change } from "../../files/imports/ImportPreview";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";

const otherFields = ["bandwidth", "frequency", "offset", "tone"] as const;

/** CHIRP's own names, which it does not translate. */
const chirpFields = {
  duplex: "Duplex",
  repeaterTone: "rToneFreq",
  squelchTone: "cToneFreq",
  dcsCode: "DtcsCode",
  rxDcsCode: "RxDtcsCode",
  dcsPolarity: "DtcsPolarity",
  crossMode: "CrossMode",
};

export function channelImporter(incident: string): Importer<ChannelsReport, ImportedChannel> {
  return {
    path: `${apiPath(incident)}/imports/channels`,
    fields: [
      ...channelColumns.map((value) => ({ value, label: fieldName(value) })),
      ...otherFields.map((value) => ({ value, label: t(`facts.import.${value}`) })),
      ...Object.entries(chirpFields).map(([value, label]) => ({ value, label })),
    ],
    unknownHeadings: "no-channel-heading",
    items: (report) => report.channels,
    columns: [
      { label: fieldName("channelNumber"), className: "request optional" },
      { label: fieldName("name") },
      { label: fieldName("rxFrequency") },
      { label: fieldName("txFrequency"), className: "optional" },
    ],
    cells: (channel) => (
      <>
        <td className="muted optional">{[channel.zone, channel.channelNumber].filter(Boolean).join(" · ")}</td>
        <th scope="row">
          {channel.name} <span className="muted small">{channel.function}</span>
        </th>
        <td>
          {channel.rxFrequency} <span className="muted">{channel.rxTone}</span>
        </td>
        <td className="optional">
          {channel.txFrequency} <span className="muted">{channel.txTone}</span>
        </td>
      </>
    ),
    changes: ({ changes }) =>
      changes.map((change) => <Change key={change.column} {...change} column={fieldName(change.column)} />),
    words: {
      items: t("facts.import.channels"),
      summary: (tally, { format }) => t("facts.import.summary", { format, ...tally }),
      submit: (count) => t("facts.import.submit", { count }),
      nothing: t("facts.import.nothing"),
    },
  };
}
