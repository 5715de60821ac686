import { ChevronDown, ChevronRight } from "lucide-react";
import { memo, useState } from "react";
import { Link } from "wouter";
import type { Deed } from "../../api/audit";
import type { Incident } from "../../api/incident";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { formatTime } from "../../time/format";
import { auditPath } from "../address";
import { Burst } from "./Burst";
import { isMilestone, ToldDeed } from "./Told";

/** An entry of the incident's history. It leads to the form as it then stood. */
export const DeedRow = memo(function DeedRow({ incident, deed }: { incident: Incident; deed: Deed }) {
  const [open, setOpen] = useState(false);
  const { position: at, period, list, location, count } = deed;
  const where = [location && listName(location), nameOfPeriod(incident, period)].filter(Boolean);
  return (
    <li className="deed">
      <Link
        href={auditPath(incident.incident, "replay", { period, list, at })}
        className={isMilestone(deed) ? "history-entry milestone" : "history-entry"}
      >
        <time dateTime={deed.time}>{formatTime(deed.time, incident.timeZone)}</time>
        <ToldDeed deed={deed} zone={incident.timeZone} />
        <span className="deed-where">
          {where.join(" · ")}
          <span className="muted small">{deed.roles.map((role) => t(`roles.${role}`)).join(", ")}</span>
        </span>
      </Link>
      {count > 1 && (
        <Button variant="quiet" className="burst-switch" aria-expanded={open} onPress={() => setOpen(!open)}>
          {open ? <ChevronDown /> : <ChevronRight />}
          {t("audit.burst", { count })}
        </Button>
      )}
      {open && <Burst incident={incident} burst={deed} />}
    </li>
  );
});
