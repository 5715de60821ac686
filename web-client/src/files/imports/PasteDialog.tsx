import { useState } from "react";
import { Dialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { Form } from "../../design/Form";
import { t } from "../../i18n";
import { pastedFile } from "./FileDrop";

/** A field to paste into, as a phone needs: on plain http a page cannot ask for the clipboard. */
export function PasteDialog({ onCells, onClose }: { onCells: (file: File) => void; onClose: () => void }) {
  const [text, setText] = useState("");
  function preview() {
    onClose();
    onCells(pastedFile(text));
    return Promise.resolve();
  }
  return (
    <Dialog title={t("imports.paste")} onClose={onClose}>
      <Form submitLabel={t("imports.preview")} onSubmit={preview} onCancel={onClose}>
        <TextField
          label={t("imports.cells")}
          description={t("imports.cellsHint")}
          value={text}
          onChange={setText}
          multiline
          isRequired
          autoFocus
        />
      </Form>
    </Dialog>
  );
}
