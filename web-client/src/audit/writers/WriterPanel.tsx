import { lazy, Suspense, useEffect, useState } from "react";
import type { Incident } from "../../api/incident";
import type { ListAddress } from "../../api/paths";
import type { Content } from "../../content/content";
import { t } from "../../i18n";
import "./writers.css";

const FieldWriters = lazy(() => import("./FieldWriters"));

export interface WriterProps {
  incident: Incident;
  address: ListAddress;
  content: Content;
  /** The position on show, when that is not the present. */
  at?: number | null;
  /** Moves with each change to the present. */
  version?: number;
}

/** Tells who wrote whichever field of the form beside it was last clicked or entered. It asks only while it is open. */
export function WriterPanel({ startOpen, ...props }: WriterProps & { startOpen: boolean }) {
  const [open, setOpen] = useState(startOpen);
  const [path, setPath] = useState("");
  useEffect(() => {
    const follow = ({ target }: Event) => {
      const field = target instanceof Element ? target.closest<HTMLElement>(".sheet [data-path]") : null;
      if (field?.dataset.path) setPath(field.dataset.path);
    };
    addEventListener("focusin", follow);
    return () => removeEventListener("focusin", follow);
  }, []);
  return (
    <details
      className="panel writers"
      data-asked={path !== "" || undefined}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>{t("audit.writers")}</summary>
      <Suspense>{open && <FieldWriters {...props} path={path} onChoose={setPath} />}</Suspense>
    </details>
  );
}
