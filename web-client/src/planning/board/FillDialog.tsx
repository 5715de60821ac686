import { useState } from "react";
import type { ListSummary } from "../../api/list";
import { Dialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import type { Card, Column } from "./cards";
import { matching } from "./filter";
import type { Placing } from "./placing";
import { TCard } from "./TCard";

const MOST_SHOWN = 8;

interface Props {
  blank: Card;
  list: ListSummary;
  columns: readonly Column[];
  /** With null, nothing was chosen. */
  onClose: (placing: Placing | null) => void;
}

/** Picks the real resource for a TBD row. Those of the kind that it waits for, and free to go, come first. */
export function FillDialog({ blank, list, columns, onClose }: Props) {
  const [words, setWords] = useState("");
  const real = columns.flatMap(({ cards }) => cards).filter((card) => !card.placeholder);
  const rank = (card: Card) => 2 * Number(card.kind !== blank.kind) + Number(card.status !== "available");
  const found = matching(real, { words, kind: "", status: "" })
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_SHOWN);
  const choose = (card?: Card) => card && onClose({ cards: [card], to: list, fill: blank });
  const where = (card: Card) => columns.find((column) => column.list?.list === card.list)?.list;
  return (
    <Dialog
      title={t("board.fillTitle", { what: blank.detail || blank.identifier, list: listName(list) })}
      onClose={() => onClose(null)}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          choose(found[0]);
        }}
      >
        <TextField
          label={t("roster.search")}
          description={t("board.fillHint")}
          value={words}
          onChange={setWords}
          autoFocus
        />
      </form>
      <div className="fill-choices">
        {found.map((card) => {
          const on = where(card);
          return (
            <button key={card.key} onClick={() => choose(card)}>
              <TCard card={card} note={on ? listName(on) : undefined} />
            </button>
          );
        })}
      </div>
      {found.length === 0 && <p className="muted">{t("roster.noMatch")}</p>}
    </Dialog>
  );
}
