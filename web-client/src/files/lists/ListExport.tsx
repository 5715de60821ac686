import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useRef, useState } from "react";
import { getText } from "../../api/http";
import { withParameters } from "../../api/paths";
import { CopyButton } from "../../design/CopyButton";
import { Dialog } from "../../design/Dialog";
import { Checkbox, Select } from "../../design/fields";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import type { Printable } from "../../printing/PrintMenu";
import "./listfiles.css";

interface Props {
  /** The list's address in the API. */
  path: string;
  /** What its JSON file is called. */
  name: string;
  states: readonly Printable[];
  onClose: () => void;
}

/** The list as text to read out or paste, and as files. */
export default function ListExport({ path, name, states, onClose }: Props) {
  const [state, setState] = useState(states[0]?.query ?? "");
  const [masked, setMasked] = useState(false);
  const area = useRef<HTMLTextAreaElement>(null);
  const query = withParameters(state, { phones: masked ? "masked" : "shown" });
  const text = useQuery({ queryKey: [path, "text", query], queryFn: () => getText(`${path}/text${query}`), gcTime: 0 });
  const files = [
    { kind: "text", href: `${path}/text${query}`, download: "" },
    { kind: "winlink", href: `${path}/winlink${query}`, download: "" },
    // The JSON is the list as it is kept, numbers and all.
    ...(masked ? [] : [{ kind: "json", href: path + state, download: `${name}.json` } as const]),
  ] as const;
  return (
    <Dialog title={t("listFiles.export")} onClose={onClose} wide>
      {states.length > 1 && (
        <Select
          label={t("listFiles.state")}
          value={state}
          options={states.map(({ label, query: value }) => ({ label, value }))}
          onChange={setState}
        />
      )}
      <Checkbox checked={masked} onChange={setMasked}>
        {t("packet.mask")}
      </Checkbox>
      <ProblemNotice problem={text.error} />
      <textarea
        ref={area}
        className="input list-text"
        aria-label={t("listFiles.asText")}
        value={text.data ?? ""}
        readOnly
      />
      <div className="cluster form-actions">
        <CopyButton key={query} from={area} />
        {files.map(({ kind, href, download }) => (
          <a key={kind} className="button plain" href={href} download={download}>
            <Download />
            {t(`listFiles.download.${kind}`)}
          </a>
        ))}
      </div>
    </Dialog>
  );
}
