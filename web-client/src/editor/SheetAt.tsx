import { ArrowLeft } from "lucide-react";
import { use, useEffect } from "react";
import { sheetPath, useHistoryPlace, type SheetAddress } from "../audit/history/address";
import { LinkButton } from "../design/Button";
import { Notice } from "../design/Notice";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { AttachmentSheet } from "./attachment/AttachmentSheet";
import { useLinkedField } from "./cells/fieldLink";
import { Editing } from "./form/editing";
import { Sheet, type SheetProps } from "./form/Sheet";

/** The form at an address: the list, or one of its attachments. */
export function SheetAt(props: SheetProps & { address: SheetAddress }) {
  const { address, content } = props;
  const place = useHistoryPlace(address);
  const editor = use(Editing);
  useEffect(() => {
    if (address.attachment !== undefined) scrollTo(0, 0);
  }, [address.attachment]);
  useLinkedField();
  if (address.attachment === undefined) return <Sheet {...props} />;
  const row = content.tables.resources.find(({ id }) => id === address.attachment);
  return (
    <>
      <div>
        <LinkButton variant="quiet" href={sheetPath({ ...address, attachment: undefined }, place)}>
          <ArrowLeft />
          {t("attachment.back", { name: listName(content.fields) })}
        </LinkButton>
      </div>
      {!row?.cells.attachment && <Notice tone="warn">{t(row ? "attachment.unticked" : "attachment.noRow")}</Notice>}
      {/* Whoever is writing in it keeps their place when a colleague unticks it. Nobody is to work from it. */}
      {row && (Boolean(row.cells.attachment) || editor) && <AttachmentSheet key={row.id} {...props} row={row.id} />}
    </>
  );
}
