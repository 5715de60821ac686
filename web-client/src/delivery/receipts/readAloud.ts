import { diffArrays } from "diff";
import type { Changed } from "../../content/comparing/changed";
import { t } from "../../i18n";

/** Past this many differing sentences, a text is read out whole. */
const MOST_EDITS = 200;

/** Each change as a listener can follow it with a pencil: where, what to strike out, and what to write. */
export function readAloud(changes: readonly Changed[]): string[] {
  return changes.flatMap(({ kind, what, was, now }) => {
    if (kind === "added") {
      const details = now.split(" · ").filter((cell) => cell !== "" && !cell.endsWith(`: ${what}`));
      return t("receipts.say.added", { now: [what, ...details].join(". ") });
    }
    if (kind === "gone") return t("receipts.say.gone", { what });
    const place = what.charAt(0).toUpperCase() + what.slice(1);
    if (kind !== "text") return t(was === "" ? "receipts.say.filled" : "receipts.say.value", { what: place, was, now });
    return rewritten(was, now).map(({ out, put }) =>
      t(`receipts.say.${out === "" ? "put" : put === "" ? "out" : "replaced"}`, { what: place, out, put }),
    );
  });
}

/** Whole sentences, since a word alone means nothing over a radio. */
function rewritten(was: string, now: string): { out: string; put: string }[] {
  const runs = diffArrays(sentences(was), sentences(now), { maxEditLength: MOST_EDITS });
  if (!runs) return [{ out: was, put: now }];
  return runs.flatMap((run, index) => {
    const [earlier, next] = [runs[index - 1], runs[index + 1]];
    if (run.removed) return { out: run.value.join(" "), put: next?.added ? next.value.join(" ") : "" };
    return run.added && !earlier?.removed ? { out: "", put: run.value.join(" ") } : [];
  });
}

function sentences(text: string): string[] {
  return text
    .split(/\n|(?<=[.!?])\s/)
    .map((sentence) => sentence.trim().replace(/\s+/g, " "))
    .filter(Boolean);
}
