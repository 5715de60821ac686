import { useEffect, useRef, useState } from "react";

/** `value`, taken up at most once in `milliseconds`. Under steady change it still moves, and it ends on the last. */
export function usePaced<Value extends string | number>(value: Value, milliseconds: number): Value {
  const [paced, setPaced] = useState(value);
  const movedAt = useRef(-Infinity);
  useEffect(() => {
    if (value === paced) return;
    const timer = setTimeout(
      () => {
        movedAt.current = performance.now();
        setPaced(value);
      },
      Math.max(0, movedAt.current + milliseconds - performance.now()),
    );
    return () => clearTimeout(timer);
  }, [value, paced, milliseconds]);
  return paced;
}
