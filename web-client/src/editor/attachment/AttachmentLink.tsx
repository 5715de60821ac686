import { FileText } from "lucide-react";
import { createContext, use } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import type { Row } from "../../content/content";
import { rowName } from "../../content/names";
import { MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { replace } from "../../sync/edits";
import type { ListSync } from "../../sync/ListSync";
import type { MarkSet } from "../form/marks";
import { WHOLE_ATTACHMENT } from "./columns";
import "./attachment.css";

/** The address of a row's 204a, at the moment that the list shows. */
export const AttachmentPath = createContext<(row: string) => string>(() => "");

/** Leads from a row to its 204a, and says if that differs from what the list is compared with. */
export function AttachmentLink({ row, marks }: { row: Row; marks: MarkSet | undefined }) {
  const pathTo = use(AttachmentPath);
  const changed = marks?.[WHOLE_ATTACHMENT]?.difference?.kind;
  if (!row.cells.attachment) {
    return (
      marks?.attachment?.difference && (
        <del className="attachment-link" data-changed={changed}>
          {t("attachment.link", { changed: false })}
        </del>
      )
    );
  }
  const words = t("attachment.link", { changed: changed !== undefined });
  return (
    <Link
      className="attachment-link"
      href={pathTo(row.id)}
      aria-label={t("editor.cellOf", { column: words, row: rowName("resources", row) })}
      data-changed={changed}
    >
      <FileText />
      {words}
    </Link>
  );
}

/** Ticks a row's 204a and opens it, or unticks it. What was written on it stays for the next tick. */
export function AttachmentItem({ sync, row }: { sync: ListSync; row: Row }) {
  const pathTo = use(AttachmentPath);
  const ticked = row.cells.attachment ?? "";
  const toggle = () => {
    sync.edit(replace({ table: "resources", row: row.id, column: "attachment" }, ticked, ticked ? "" : "true"));
    if (!ticked) navigate(pathTo(row.id));
  };
  return (
    <MenuItem onAction={toggle}>
      <FileText />
      {t(ticked ? "attachment.remove" : "attachment.add")}
    </MenuItem>
  );
}
