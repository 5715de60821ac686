import { useQuery } from "@tanstack/react-query";
import { get } from "../../api/http";
import type { Task } from "../../api/record";

const POLL_MS = 500;
/** A request that was turned away before it began never becomes a task. */
const POLLS_BEFORE_GIVING_UP = 40;

const WAITING: Task = { state: "unknown", stage: null, done: 0, total: 0, problem: null };

export const isOver = ({ state }: Task) => state === "done" || state === "stopped";

/** Follows the export, import or check that was sent with `?task=id`, until it is over. */
export function useTask(id: string | null): Task | null {
  const { data } = useQuery({
    queryKey: ["task", id],
    enabled: id !== null,
    queryFn: async ({ client, queryKey }): Promise<Task> => {
      const task = await get<Task>(`/api/tasks/${String(id)}`);
      const polls = client.getQueryState(queryKey)?.dataUpdateCount ?? 0;
      return task.state === "unknown" && polls >= POLLS_BEFORE_GIVING_UP ? { ...task, state: "stopped" } : task;
    },
    refetchInterval: ({ state }) => !(state.data && isOver(state.data)) && POLL_MS,
    refetchIntervalInBackground: true,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
  return id === null ? null : (data ?? WAITING);
}
