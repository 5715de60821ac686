import { Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { t } from "../../i18n";

/** Copied cells as a file, whose name the history shows. */
export function pastedFile(text: string): File {
  return new File([text], t("imports.pasted"));
}

/** Takes files that are dropped anywhere on the page, and cells or files that are pasted outside any field. */
export function FileDrop({ onFiles }: { onFiles: (files: File[]) => void }) {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Otherwise the browser would leave the page to show the file.
      event.preventDefault();
      setHovering(event.type === "dragover" && !isBusy());
      if (event.type === "drop" && !isBusy()) onFiles([...event.dataTransfer.files]);
    }
    function paste({ target, clipboardData }: ClipboardEvent) {
      if (!clipboardData || isBusy() || isField(target)) return;
      // Excel also offers a picture of the cells as a file.
      const text = clipboardData.getData("text/plain");
      if (/\t|\n./.test(text)) onFiles([pastedFile(text)]);
      else if (clipboardData.files.length > 0) onFiles([...clipboardData.files]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, follow, { signal: listening.signal });
    addEventListener("paste", paste, { signal: listening.signal });
    return () => listening.abort();
  }, [onFiles]);
  return (
    hovering && (
      <div className="file-drop">
        <Upload />
        {t("imports.drop")}
      </div>
    )
  );
}

/** Whether a dialog is open, other than an import's own, which the next file replaces. */
function isBusy(): boolean {
  return document.querySelector("[role=dialog]:not(:has(.import-actions))") !== null;
}

function isField(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest("input, textarea, [contenteditable]") !== null;
}
