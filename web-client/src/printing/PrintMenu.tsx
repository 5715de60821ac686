import { Printer } from "lucide-react";
import { lazy, memo, Suspense, useState } from "react";
import { get } from "../api/http";
import type { PrintCheck, Standing } from "../api/list";
import { apiPath, withParameters } from "../api/paths";
import type { SheetAddress } from "../audit/history/address";
import { useCode, withCode } from "../delivery/grants/codes";
import { Button } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Menu, MenuItem } from "../design/Menu";
import { Notice, ProblemNotice } from "../design/Notice";
import { t } from "../i18n";
import { useView } from "../live";

const ListExport = lazy(() => import("../files/lists/ListExport"));

export interface Printable {
  readonly label: string;
  /** Picks the state of the list, such as `?revision=2`. */
  readonly query: string;
  /** Whether it is for the field, and so carries the QR code. */
  readonly inForce?: boolean;
}

/** The revision in force comes first, and apart from its correction: it is the one that goes to the field. */
export function printablesOf({ status, revision }: Standing, unsaved: number): Printable[] {
  if (status === "withdrawn") return [{ label: t("editor.print.withdrawn"), query: "" }];
  const inForce = { label: t("editor.print.inForce", { revision }), query: `?revision=${revision}`, inForce: true };
  const draft = { label: t("editor.print.draft", { revision, unsaved }), query: "?drafts=true" };
  return [...(revision > 0 ? [inForce] : []), ...(status === "approved" ? [] : [draft])];
}

/** The PDF opens at once, as a plain link that no browser blocks. Its check runs alongside. A 204a prints alone. */
export const PrintMenu = memo(function PrintMenu({
  address,
  printables,
}: {
  address: SheetAddress;
  printables: readonly Printable[];
}) {
  const [trouble, setTrouble] = useState<{ unprintable?: string[]; problem?: unknown } | null>(null);
  const [exporting, setExporting] = useState(false);
  const path = apiPath(address.incident, address.period, address.list);
  const { attachment } = address;
  const code = useCode(useView(address.incident).view);
  const coded = printables.map((each) => (each.inForce ? { ...each, query: withCode(each.query, code) } : each));
  const items = coded.map(({ label, query }) =>
    attachment === undefined
      ? { label, query }
      : { label: t("attachment.print", { label }), query: withParameters(query, { attachment }) },
  );
  const check = (query: string) =>
    get<PrintCheck>(`${path}/print-check${query}`).then(
      ({ unprintable }) => setTrouble(unprintable.length > 0 ? { unprintable } : null),
      (problem: unknown) => setTrouble({ problem }),
    );
  const trigger = (
    <Button>
      <Printer />
      <span className="optional-word">{t("editor.print.action")}</span>
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {items.map(({ label, query }) => (
          <MenuItem key={query} href={`${path}/pdf${query}`} target="_blank" onAction={() => void check(query)}>
            {label}
          </MenuItem>
        ))}
        <MenuItem onAction={() => setExporting(true)}>{t("listFiles.export")}</MenuItem>
      </Menu>
      {exporting && (
        <Suspense>
          <ListExport
            path={path}
            name={["ICS-204", address.incident, address.period, address.list].join("-")}
            states={printables}
            onClose={() => setExporting(false)}
          />
        </Suspense>
      )}
      {trouble && (
        <Dialog title={t("editor.print.troubleTitle")} onClose={() => setTrouble(null)}>
          {trouble.unprintable && (
            <Notice tone="warn">{t("editor.print.unprintable", { characters: trouble.unprintable.join(" ") })}</Notice>
          )}
          <ProblemNotice problem={trouble.problem} />
        </Dialog>
      )}
    </>
  );
});
