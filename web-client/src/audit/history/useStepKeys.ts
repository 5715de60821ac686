import { useEffect, useEffectEvent } from "react";

/** The left and right arrows step through time, wherever they mean nothing else. */
export function useStepKeys(back: () => void, forward: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const busy = event.target instanceof Element && event.target.closest("input, select, [role=menu], [role=dialog]");
    if (busy || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === "ArrowLeft") back();
    if (event.key === "ArrowRight") forward();
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
