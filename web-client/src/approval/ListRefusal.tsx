import type { ListSummary } from "../api/list";
import { isRefusal } from "../api/problem";
import { Notice, ProblemNotice } from "../design/Notice";
import { describeProblem, t } from "../i18n";
import { listName } from "../i18n/names";

interface Props {
  problem: unknown;
  lists: readonly ListSummary[];
  message?: "approval.refused" | "copying.refused";
}

/** Why none of several lists was signed or changed, with the name of the one that was refused. */
export function ListRefusal({ problem, lists, message = "approval.refused" }: Props) {
  const refused = isRefusal(problem) && lists.find(({ list }) => list === problem.args?.list);
  if (!refused) return <ProblemNotice problem={problem} />;
  return <Notice tone="bad">{t(message, { name: listName(refused), reason: describeProblem(problem) })}</Notice>;
}
