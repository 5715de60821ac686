import { Plus } from "lucide-react";
import { useState } from "react";
import type { Channel, FactTable } from "../../api/facts";
import type { Overview } from "../../api/list";
import { Badge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { fieldName, locationName } from "../../i18n/names";
import { FactDialog } from "./FactDialog";
import { describe, DETAILS, type Fact } from "./kinds";
import { SourceRow } from "./SourceRow";
import { useRemoval } from "./useRemoval";

interface Props {
  overview: Overview;
  table: FactTable;
  facts: Fact[];
  channels: Channel[];
  edits: boolean;
}

/** The shared facts for one block. */
export function FactSection({ overview, table, facts, channels, edits }: Props) {
  const { incident, period } = overview;
  const [open, setOpen] = useState<Fact | "new" | null>(null);
  const { remove, notice } = useRemoval(incident);
  const title = t(`facts.${table}.title`);
  const columns = [
    { label: fieldName(table === "paragraphs" ? "title" : "name") },
    ...DETAILS[table].map((column) => ({ label: fieldName(column) })),
    { label: t("facts.scope"), className: "scope" },
    { label: t("common.actions"), className: "actions" },
  ];
  const row = (fact: Fact) => {
    const { id, cells } = fact;
    const { name, details } = describe(table, fact, channels);
    const removal = {
      name,
      remove: { type: "RemoveSharedFact", period, fact: id },
      restore: { type: "AddSharedFact", period, fact: id, table, cells },
    } as const;
    return (
      <SourceRow
        key={id}
        name={name}
        actions={edits ? { open: () => setOpen(fact), remove: () => remove(removal) } : undefined}
      >
        {details.map((text, index) => (
          <td key={index}>
            {text}
            {index === 0 && cells.emergency && (
              <>
                {" "}
                <Badge tone="bad">{fieldName("emergency")}</Badge>
              </>
            )}
          </td>
        ))}
        <td className="scope">{cells.branch?.trim() ? locationName("branch", cells.branch) : t("facts.everyList")}</td>
      </SourceRow>
    );
  };
  return (
    <section className="fact-section" aria-label={title}>
      <header className="cluster spread">
        <div>
          <h2>{title}</h2>
          <p className="muted">{t(`facts.${table}.hint`)}</p>
        </div>
        {edits && (
          <Button onPress={() => setOpen("new")}>
            <Plus />
            {t(`facts.${table}.add`)}
          </Button>
        )}
      </header>
      {notice}
      {facts.length > 0 && (
        <Table label={title} columns={columns}>
          {facts.map(row)}
        </Table>
      )}
      {open && (
        <FactDialog
          overview={overview}
          table={table}
          fact={open === "new" ? undefined : open}
          channels={channels}
          onClose={() => setOpen(null)}
        />
      )}
    </section>
  );
}
