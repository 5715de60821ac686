import { Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { t } from "../i18n";

/** Takes a file that is dropped anywhere on the page. */
export function FileDrop({ onDrop }: { onDrop: (file: File) => void }) {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover");
      const file = event.dataTransfer.files[0];
      if (event.type === "drop" && file) onDrop(file);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, [onDrop]);
  return (
    hovering && (
      <div className="file-drop">
        <Upload />
        {t("roster.import.drop")}
      </div>
    )
  );
}
