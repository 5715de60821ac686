import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { Loading, ProblemNotice } from "../../design/Notice";
import { LivePeriod } from "../../incidents/Live";
import { useReread } from "../../live/useReread";
import { PeriodFrame } from "../periods/PeriodFrame";
import { Board } from "./Board";
import { readStock } from "./stock";

export default function BoardPage(ids: { incident: string; period: string }) {
  return (
    <LivePeriod {...ids}>{(incident, overview) => <BoardScreen incident={incident} overview={overview} />}</LivePeriod>
  );
}

function BoardScreen(props: { incident: Incident; overview: Overview }) {
  const { state, problem, refresh } = useReread(props.overview, readStock);
  return (
    <PeriodFrame {...props} tab="board">
      <ProblemNotice problem={problem} />
      {state ? <Board {...props} stock={state} refresh={refresh} /> : problem === null && <Loading />}
    </PeriodFrame>
  );
}
