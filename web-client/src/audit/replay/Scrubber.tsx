import { memo, useEffect, useEffectEvent, useId, useState } from "react";
import type { Timeline } from "../../api/audit";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";

interface Props {
  label: string;
  /** Whether it says what its marks mean. */
  legend?: boolean;
  timeline: Timeline | undefined;
  time: string;
  zone: string;
  /** The last moment asked for is still on its way. */
  waiting: boolean;
  /** To an instant, or to the position of an approval. */
  onSeek: (at: string | number) => void;
}

const NOTCHES = 1_000;
/** Browsers ignore a page that changes its address too often. */
const PACE_MS = 120;

/** A slider over a timeline's activity, with its approvals marked. */
export function Scrubber({ label, legend, timeline, time, zone, waiting, onSeek }: Props) {
  const id = useId();
  const [dragged, setDragged] = useState<number | null>(null);
  const [from, to] = [Date.parse(timeline?.from ?? time), Date.parse(timeline?.to ?? time)];
  const instantAt = (notch: number) => new Date(from + Math.round(((to - from) * notch) / NOTCHES)).toISOString();

  const moved = dragged !== null;
  const arrive = useEffectEvent(() => {
    if (dragged !== null) onSeek(instantAt(dragged));
    setDragged(null);
  });
  useEffect(() => {
    if (!moved || waiting) return;
    const timer = setTimeout(arrive, PACE_MS);
    return () => clearTimeout(timer);
  }, [moved, waiting]);

  if (timeline === undefined) return <div className="scrubber" />;
  const share = to > from ? Math.min(Math.max((Date.parse(time) - from) / (to - from), 0), 1) : 1;
  return (
    <div className="scrubber">
      <label htmlFor={id}>{label}</label>
      <span className="scrubber-legend muted" aria-hidden>
        {legend && (
          <>
            <i className="activity-mark" /> {t("replay.activity")} <i className="approval-mark" />{" "}
            {t("replay.approval")}
          </>
        )}
      </span>
      <span className="muted">{`${formatDayAndTime(from, zone)} – ${formatDayAndTime(to, zone)}`}</span>
      <div className="scrubber-track">
        <Activity stretches={timeline.stretches} />
        <input
          id={id}
          type="range"
          max={NOTCHES}
          value={dragged ?? Math.round(share * NOTCHES)}
          aria-valuetext={formatDayAndTime(dragged === null ? time : instantAt(dragged), zone)}
          onChange={({ target }) => setDragged(target.valueAsNumber)}
        />
        {timeline.stretches.map(
          ({ approvals, lastApproval }, index, { length }) =>
            lastApproval !== null && (
              // A short cut for the pointer. The keyboard reaches each approval by stepping through the plan in force.
              <span
                key={index}
                aria-hidden
                className="approval-mark"
                style={{ left: `${(100 * (index + 0.5)) / length}%` }}
                title={t("replay.approvals", { approvals })}
                onClick={() => onSeek(lastApproval)}
              />
            ),
        )}
      </div>
    </div>
  );
}

/** Heights go by the square root, so that one correction still shows beside a night's planning. */
const Activity = memo(function Activity({ stretches }: Pick<Timeline, "stretches">) {
  const most = Math.max(1, ...stretches.map(({ events }) => events));
  return (
    <svg viewBox={`0 0 ${stretches.length} 1`} preserveAspectRatio="none" aria-hidden>
      {stretches.map(({ events }, index) => {
        const height = Math.max(0.12, Math.sqrt(events / most));
        return events > 0 && <rect key={index} x={index + 0.1} y={1 - height} width={0.8} height={height} />;
      })}
    </svg>
  );
});
