import { ClipboardPaste, Upload } from "lucide-react";
import { useCallback, useState } from "react";
import { FileTrigger } from "react-aria-components";
import { newId } from "../../api/ids";
import type { Imported, ImportReport } from "../../api/imports";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { FileDrop } from "./FileDrop";
import { ImportDialog } from "./ImportDialog";
import type { Importer } from "./importer";
import "./imports.css";
import { PasteDialog } from "./PasteDialog";

interface Props<Report extends ImportReport, Item extends Imported> {
  importer: Importer<Report, Item>;
  /** Gets a sentence that says what was imported. */
  onDone: (news: string) => void;
  variant?: "plain" | "primary";
}

/** The buttons that start an import. While they are shown, the page also takes a drop or a paste. Files go in turn. */
export function Import<Report extends ImportReport, Item extends Imported>({ variant, ...props }: Props<Report, Item>) {
  const [waiting, setWaiting] = useState<{ key: string; file: File }[]>([]);
  const [pasting, setPasting] = useState(false);
  const take = useCallback((files: File[]) => setWaiting(files.map((file) => ({ key: newId(), file }))), []);
  const next = waiting.at(0);
  return (
    <>
      <Button onPress={() => setPasting(true)}>
        <ClipboardPaste />
        {t("imports.paste")}
      </Button>
      <FileTrigger allowsMultiple onSelect={(files) => take([...(files ?? [])])}>
        <Button variant={variant}>
          <Upload />
          {t("imports.choose")}
        </Button>
      </FileTrigger>
      <FileDrop onFiles={take} />
      {pasting && <PasteDialog onCells={(file) => take([file])} onClose={() => setPasting(false)} />}
      {next && (
        <ImportDialog
          {...props}
          key={next.key}
          file={next.file}
          following={waiting.length - 1}
          onNext={() => setWaiting((files) => files.filter(({ key }) => key !== next.key))}
          onClose={() => setWaiting([])}
        />
      )}
    </>
  );
}
