import type { IfTaken } from "../../api/board";
import type { ListSummary } from "../../api/list";
import { Button } from "../../design/Button";
import { Dialog } from "../../design/Dialog";
import { Notice } from "../../design/Notice";
import { describeProblem, enumerate, t } from "../../i18n";
import { listName } from "../../i18n/names";
import type { Card } from "./cards";
import { concernsOf, type Placing } from "./placing";
import type { Question } from "./usePlacing";

const MOST_NAMED = 5;

const some = (names: string[]) => enumerate(names, MOST_NAMED);

const named = (cards: readonly Card[]) => ({ count: cards.length, names: some(cards.map((card) => card.identifier)) });

interface Props {
  question: Question;
  lists: readonly ListSummary[];
  onAnswer: (placing: Placing | null) => void;
}

/** Offers to move or share what is taken, and says first what that does to signed lists. */
export function PlacingDialog({ question, lists, onAnswer }: Props) {
  const { cards } = question.placing;
  // A list can be signed while this is open.
  const to = lists.find(({ list }) => list === question.placing.to?.list) ?? question.placing.to;
  const placing = { ...question.placing, to };
  const { taken, unfit, ties, ...concerns } = concernsOf(placing, lists);
  const mayShare = concerns.mayShare || question.taken !== undefined;
  const subject = { count: cards.length, name: cards[0]?.identifier ?? "" };
  const title = to ? t("board.ask.title", { ...subject, list: listName(to) }) : t("board.ask.releaseTitle", subject);
  const choice = (ifTaken: IfTaken) => {
    const usual = ifTaken === (placing.ifTaken ?? "move");
    return (
      <Button variant={usual ? "primary" : "plain"} autoFocus={usual} onPress={() => onAnswer({ ...placing, ifTaken })}>
        {t(`board.${ifTaken}`)}
      </Button>
    );
  };
  return (
    <Dialog title={title} onClose={() => onAnswer(null)}>
      {question.taken && taken.length === 0 && <p>{describeProblem(question.taken)}</p>}
      {taken.map((each) => (
        <p key={each.list.list}>{t("board.ask.taken", { ...named(each.cards), list: listName(each.list) })}</p>
      ))}
      {(["outOfService", "released"] as const).map((status) => {
        const those = unfit.filter((card) => card.status === status);
        return (
          those.length > 0 && (
            <Notice key={status} tone="warn">
              {t("board.ask.unfit", { ...named(those), status: t(`roster.status.${status}`) })}
            </Notice>
          )
        );
      })}
      {(["submitted", "approved"] as const).map(
        (status) =>
          concerns[status].length > 0 && (
            <Notice key={status} tone="warn">
              {t(`board.ask.${status}`, { names: some(concerns[status].map(listName)) })}
            </Notice>
          ),
      )}
      {ties && <Notice>{t("board.ask.ties")}</Notice>}
      <div className="cluster form-actions">
        <Button onPress={() => onAnswer(null)}>{t("common.cancel")}</Button>
        {mayShare ? (
          <>
            {choice("share")}
            {choice("move")}
          </>
        ) : (
          <Button variant="primary" autoFocus onPress={() => onAnswer(placing)}>
            {t(to ? "board.assign" : "board.unassign")}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
