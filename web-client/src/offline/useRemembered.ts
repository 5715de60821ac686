import { useEffect, useState } from "react";
import { recall, remember } from "./memory";

/** `fresh`, or if the server is `cutOff` before any has come, what this browser last had. A null `key` keeps nothing. */
export function useRemembered<Value>(key: string | null, fresh: Value | undefined, cutOff: boolean): Value | undefined {
  const [recalled, setRecalled] = useState<{ key: string; value: Value | undefined } | null>(null);
  const wanted = cutOff && fresh === undefined;
  useEffect(() => {
    if (key !== null && fresh !== undefined) remember(key, fresh);
  }, [key, fresh]);
  useEffect(() => {
    if (key !== null && wanted) void recall<Value>(key).then((value) => setRecalled({ key, value }));
  }, [key, wanted]);
  return fresh ?? (recalled?.key === key ? recalled.value : undefined);
}
