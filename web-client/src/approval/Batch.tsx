import { useMutation, useQueries } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { useAccount } from "../accounts/session";
import { sendCommand, type SignLists } from "../api/commands";
import type { Incident, Period, Waiting } from "../api/incident";
import type { ListSummary } from "../api/list";
import { Button } from "../design/Button";
import { Checkbox } from "../design/fields";
import { Loading, Notice } from "../design/Notice";
import { rolesFor } from "../editor/signing/decisions";
import { useCapacity } from "../editor/signing/useCapacity";
import { t } from "../i18n";
import { listName, periodName } from "../i18n/names";
import { useView } from "../live";
import { useOrigin } from "../planning/carrying/useOrigin";
import { blockingChecks } from "../planning/periods/progress";
import { formatSpan } from "../time/format";
import { Entry } from "./Entry";
import { ListRefusal } from "./ListRefusal";
import { loadReview, submissionOf, type Basis } from "./review";

interface Props {
  incident: Incident;
  period: Period;
  kind: Waiting["kind"];
  basis: Basis;
}

/** A list as it was on screen when its signer ticked it. */
interface Tick {
  readonly list: string;
  readonly version: number;
  readonly submission: string | null;
}

/** One period's lists that wait for one kind of signature. It stays once they have gone, to say what became of them. */
export function Batch(props: Props) {
  const { incident, period, kind } = props;
  const waiting = incident.waiting.filter((each) => each.period === period.period && each.kind === kind);
  const [begun, begin] = useState(false);
  if (!begun && waiting.length > 0) begin(true);
  return begun && <Signing {...props} waiting={waiting.map(({ list }) => list)} />;
}

function Signing({ incident, period: schedule, kind, basis, waiting }: Props & { waiting: string[] }) {
  const { period } = schedule;
  const account = useAccount().id;
  const all = useView(incident.incident, period).view?.lists;
  const origin = useOrigin(incident, period);
  const lists = all?.filter(({ list, status }) => status === "submitted" && waiting.includes(list)) ?? [];
  const reviews = useQueries({
    queries: lists.map((summary) => ({
      queryKey: ["review", incident.incident, period, summary.list, kind, submissionOf(summary)],
      queryFn: () => loadReview(account, { incident: incident.incident, period, list: summary.list }),
      staleTime: Infinity,
      gcTime: 0,
    })),
  });

  const [ticks, setTicks] = useState<readonly Tick[]>([]);
  const holds = (summary: ListSummary) => (tick: Tick) =>
    tick.list === summary.list && tick.submission === submissionOf(summary);
  const offered = lists.flatMap((summary, index): Tick[] => {
    const shown = reviews[index]?.data?.list;
    if (!shown || (kind === "approved" && blockingChecks(summary) > 0)) return [];
    return [{ list: shown.list, version: shown.version, submission: submissionOf(shown) }].filter(holds(summary));
  });
  const chosen = offered.filter((offer) =>
    ticks.some(({ list, submission }) => list === offer.list && submission === offer.submission),
  );
  const lapsed = all?.filter((each) => ticks.some((tick) => tick.list === each.list && !holds(each)(tick))) ?? [];
  const toggle = (some: readonly Tick[], on: boolean) =>
    setTicks([...ticks.filter((tick) => !some.some(({ list }) => list === tick.list)), ...(on ? some : [])]);

  const signing = kind === "approved" ? "approve" : "initial";
  const roles = [...new Set(lists.flatMap((list) => rolesFor(signing, incident, account, list)))];
  const { capacity, complete, fields } = useCapacity(roles, kind === "approved");
  const footer = useRef<HTMLElement>(null);
  const sign = useMutation({
    mutationFn: (seen: SignLists["lists"]) =>
      sendCommand(incident.incident, { type: "SignAssignmentLists", period, kind, lists: seen, ...capacity }),
    // The button is about to go, and would take the focus with it.
    onMutate: () => footer.current?.focus({ preventScroll: true }),
    onSuccess: () => setTicks([]),
  });

  const name = periodName(schedule, incident.timeZone);
  if (waiting.length === 0 && lapsed.length === 0 && sign.isIdle) return null;
  return (
    <section className="batch stack" aria-label={t("approval.batch", { kind, period: name })}>
      <header>
        <h2>{t("approval.batch", { kind, period: name })}</h2>
        <p className="muted">{formatSpan(schedule, incident.timeZone)}</p>
      </header>
      {!all && <Loading />}
      {lists.map((summary, index) => {
        const offer = offered.find(({ list }) => list === summary.list);
        return (
          <Entry
            key={summary.list}
            address={{ incident: incident.incident, period, list: summary.list }}
            summary={summary}
            review={reviews[index]}
            basis={basis}
            origin={origin}
            ticked={offer !== undefined && chosen.includes(offer)}
            onTick={offer && ((on) => toggle([offer], on))}
          />
        );
      })}
      <footer ref={footer} className="stack" tabIndex={-1}>
        {lapsed.map((list) => (
          <Notice key={list.list} tone="warn">
            {t("approval.lapsed", { name: listName(list), status: list.status })}
          </Notice>
        ))}
        <ListRefusal problem={sign.error} lists={all ?? []} />
        {sign.isSuccess && chosen.length === 0 && (
          <Notice tone="good">{t("approval.signed", { kind, count: sign.variables.length })}</Notice>
        )}
        {lists.length > 0 && (
          <div className="sign-bar">
            <Checkbox
              checked={chosen.length > 0 && chosen.length === offered.length}
              onChange={(on) => toggle(offered, on)}
            >
              {t("approval.tickAll")}
            </Checkbox>
            {fields}
            <Button
              variant="primary"
              isDisabled={chosen.length === 0 || !complete}
              isPending={sign.isPending}
              onPress={() => sign.mutate(chosen.map(({ list, version }) => ({ list, version })))}
            >
              {t("approval.sign", { kind, count: chosen.length })}
            </Button>
          </div>
        )}
      </footer>
    </section>
  );
}
