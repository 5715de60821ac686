import type { Check, ListSummary } from "../../api/list";

export interface Finding {
  readonly list: ListSummary;
  readonly check: Check;
}

/** All that stands between a period's lists and their approval. Withdrawn lists are no part of the plan. */
export function obstaclesOf(all: readonly ListSummary[]) {
  const findings = all.flatMap((list) => list.checks.map((check): Finding => ({ list, check })));
  const advice = new Map<string, Finding[]>();
  for (const finding of findings.filter(({ check }) => !check.blocking)) {
    const alike = advice.get(finding.check.code) ?? [];
    alike.push(finding);
    advice.set(finding.check.code, alike);
  }
  return {
    blocking: findings.filter(({ check }) => check.blocking),
    /** By code, the rarest first, so that one released crew is not lost among thirty missing numbers. */
    advice: [...advice].sort(([, one], [, other]) => one.length - other.length),
    commented: all.filter(({ status, comments }) => status !== "withdrawn" && comments.open > 0),
    unsubmitted: all.filter(({ status }) => status === "draft"),
    unsigned: all.filter(({ status }) => status === "submitted"),
  };
}
