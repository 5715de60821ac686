import { useDeferredValue, useMemo, useState } from "react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { wallTime } from "../../time/format";
import "./board.css";
import { BoardColumn } from "./BoardColumn";
import { columnsOf, type Card } from "./cards";
import { FillDialog } from "./FillDialog";
import { filtered, type Filter } from "./filter";
import { FilterBar } from "./FilterBar";
import { HandContext, type Hand } from "./Hand";
import { HandBar } from "./HandBar";
import { PlacingDialog } from "./PlacingDialog";
import type { Stock } from "./stock";
import { usePlacing } from "./usePlacing";

interface Props {
  incident: Incident;
  overview: Overview;
  stock: Stock;
  refresh: () => Promise<void>;
}

export function Board({ incident, overview, stock, refresh }: Props) {
  const { lists, period } = overview;
  const [filter, setFilter] = useState<Filter>({ words: "", kind: "", status: "" });
  const [keys, setKeys] = useState<ReadonlySet<string>>(new Set());
  const [blank, setBlank] = useState<Card | null>(null);
  const applied = useDeferredValue(filter);
  const columns = useMemo(() => columnsOf(stock, lists), [stock, lists]);
  const shown = useMemo(() => filtered(columns, applied), [columns, applied]);
  // A picked card that a colleague has moved has another key, and so drops out of the hand.
  const cards = useMemo(
    () => (keys.size === 0 ? [] : columns.flatMap((column) => column.cards.filter((card) => keys.has(card.key)))),
    [columns, keys],
  );

  const pick = (some: readonly Card[], picked: boolean) =>
    setKeys((before) => {
      const after = new Set(before);
      for (const { key } of some) after[picked ? "add" : "delete"](key);
      return after;
    });
  const placing = usePlacing(overview, () => {
    setKeys(new Set());
    return refresh();
  });
  const hand: Hand | null = incident.may.includes("edit")
    ? { keys, cards, pick, place: placing.place, fill: setBlank }
    : null;
  const blanksList = lists.find(({ list }) => list === blank?.list);
  const day = wallTime(overview.from, incident.timeZone).day;
  const [unassigned, ...assigned] = shown.map((column) => (
    <BoardColumn key={column.list?.list ?? ""} column={column} incident={incident.incident} period={period} day={day} />
  ));

  return (
    <HandContext value={hand}>
      <FilterBar filter={filter} found={shown.reduce((sum, each) => sum + each.shown.length, 0)} onChange={setFilter} />
      <ProblemNotice problem={placing.problem} />
      <div className="board">
        {unassigned}
        {assigned.length > 0 ? assigned : <p className="board-empty">{t("board.noLists")}</p>}
      </div>
      <div className="board-foot">
        <p role="status">{placing.news}</p>
        {stock.entries.size === 0 && <Link href={`${pagePath(incident.incident)}/roster`}>{t("board.noRoster")}</Link>}
        {hand && cards.length === 0 && <p className="small muted">{t("board.hint")}</p>}
        {hand && cards.length > 0 && <HandBar hand={hand} lists={lists} onStatus={placing.setStatus} />}
      </div>
      {placing.question && <PlacingDialog question={placing.question} lists={lists} onAnswer={placing.answer} />}
      {blank && blanksList && (
        <FillDialog
          blank={blank}
          list={blanksList}
          columns={columns}
          onClose={(chosen) => {
            setBlank(null);
            placing.place(chosen);
          }}
        />
      )}
    </HandContext>
  );
}
