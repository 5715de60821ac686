import type { ListSummary } from "../../api/list";
import { resourceStatuses } from "../../api/roster";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { headCount } from "../periods/progress";
import { tally, type Card } from "./cards";
import type { Hand } from "./Hand";
import { placingOf } from "./placing";

interface Props {
  hand: Hand;
  lists: readonly ListSummary[];
  onStatus: (cards: readonly Card[], status: (typeof resourceStatuses)[number]) => void;
}

/** What can be done with the picked cards, for a finger or for a column that is out of sight. */
export function HandBar({ hand, lists, onStatus }: Props) {
  const { cards } = hand;
  const [first] = cards;
  const release = placingOf(cards, null);
  const onRoster = cards.filter((card) => card.resource !== "");
  const destinations = lists.filter((list) => list.status !== "withdrawn" && placingOf(cards, list));
  return (
    <div className="cluster">
      <strong>{t("board.picked", { count: cards.length })}</strong>
      <span className="muted">{t("board.heads", { persons: headCount(tally(cards)) })}</span>
      {cards.length === 1 && first?.placeholder && (
        <Button variant="primary" onPress={() => hand.fill(first)}>
          {t("board.fill")}
        </Button>
      )}
      {destinations.length > 0 && (
        <Menu trigger={<Button>{t("board.assignTo")}</Button>}>
          {destinations.map((list) => (
            <MenuItem key={list.list} onAction={() => hand.place(placingOf(cards, list))}>
              {listName(list)}
            </MenuItem>
          ))}
        </Menu>
      )}
      {release && <Button onPress={() => hand.place(release)}>{t("board.unassign")}</Button>}
      {onRoster.length > 0 && (
        <Menu trigger={<Button>{t("board.setStatus")}</Button>}>
          {resourceStatuses.map((status) => (
            <MenuItem key={status} onAction={() => onStatus(onRoster, status)}>
              {t(`roster.status.${status}`)}
            </MenuItem>
          ))}
        </Menu>
      )}
      <Button variant="quiet" onPress={() => hand.pick(cards, false)}>
        {t("board.clear")}
      </Button>
    </div>
  );
}
