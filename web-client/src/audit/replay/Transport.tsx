import { useQuery, skipToken } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import type { Timeline } from "../../api/audit";
import { get } from "../../api/http";
import { apiPath, queryOf } from "../../api/paths";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { useStepKeys } from "../history/useStepKeys";
import { TimeField } from "../TimeField";
import { stepTo, useArriving, type Asked } from "./moment";
import { Scrubber } from "./Scrubber";
import type { BarProps } from "./ViewBar";

const STEP_MS = 1_000;
const FAST = 5;
const REFRESH_MS = 30_000;

function useTimeline(incident: string, scope: { period?: string; list?: string | undefined } | null) {
  return useQuery({
    queryKey: ["timeline", incident, scope],
    queryFn: scope ? () => get<Timeline>(`${apiPath(incident)}/timeline${queryOf(scope)}`) : skipToken,
    refetchInterval: REFRESH_MS,
  }).data;
}

/** Moves through time: by a step, by playing, by typing a time, or by dragging. */
export function Transport({ incident, moment, asked, go }: BarProps) {
  const { period, previous, next } = moment;
  const zone = incident.timeZone;
  const whole = useTimeline(incident.incident, {});
  const part = useTimeline(incident.incident, period === null ? null : { period, list: asked.list });
  const arriving = useArriving();
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);

  const seek = (to: Asked, replace = true) => {
    setPlaying(false);
    go(to, replace);
  };
  const step = (to: number | null) => to !== null && seek(stepTo(moment, to));
  useStepKeys(
    () => step(previous),
    () => step(next),
  );

  const advance = useEffectEvent(() => (next === null ? setPlaying(false) : go(stepTo(moment, next), true)));
  useEffect(() => {
    if (!playing || arriving) return;
    const timer = setTimeout(advance, STEP_MS / speed);
    return () => clearTimeout(timer);
  }, [playing, arriving, speed, moment.position]);
  const play = () => {
    if (!playing && next === null && part) go({ ...asked, period, at: part.from }, true);
    setPlaying(!playing);
  };

  const time = typeof asked.at === "string" && asked.at.includes("T") ? asked.at : moment.time;
  const scrubbing = { time, zone, waiting: arriving };
  return (
    <div className="audit-fields transport">
      <TimeField
        label={t("replay.moment")}
        value={moment.time}
        zone={zone}
        edge="end"
        onChange={(at) => seek({ ...asked, at }, false)}
      >
        <Button type="submit">{t("history.go")}</Button>
      </TimeField>
      <span className="transport-keys">
        <Button
          aria-label={t("history.back")}
          aria-keyshortcuts="ArrowLeft"
          isPending={previous === null}
          onPress={() => step(previous)}
        >
          <ChevronLeft />
        </Button>
        <Button variant="primary" aria-label={t(playing ? "replay.pause" : "replay.play")} onPress={play}>
          {playing ? <Pause /> : <Play />}
        </Button>
        <Button
          aria-label={t("history.forward")}
          aria-keyshortcuts="ArrowRight"
          isPending={next === null}
          onPress={() => step(next)}
        >
          <ChevronRight />
        </Button>
        <Button
          variant="quiet"
          aria-label={t("replay.speed", { speed })}
          onPress={() => setSpeed(speed === 1 ? FAST : 1)}
        >
          {speed}×
        </Button>
      </span>
      <div className="scrubbers">
        <Scrubber
          {...scrubbing}
          label={t("replay.wholeIncident")}
          legend
          timeline={whole}
          onSeek={(at) => seek({ ...asked, at })}
        />
        <Scrubber
          {...scrubbing}
          label={t(asked.list ? "replay.thisList" : "replay.thisPeriod")}
          timeline={part}
          onSeek={(at) => seek({ ...asked, period, at })}
        />
      </div>
    </div>
  );
}
