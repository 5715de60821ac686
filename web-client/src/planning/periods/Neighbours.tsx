import { ChevronLeft, ChevronRight } from "lucide-react";
import type { Incident } from "../../api/incident";
import { pagePath } from "../../api/paths";
import { LinkButton } from "../../design/Button";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";

const directions = [
  { name: "earlier", step: -1, Icon: ChevronLeft },
  { name: "later", step: 1, Icon: ChevronRight },
] as const;

/** Tomorrow's plan is written while today's is running, so people step between the two all night. */
export function Neighbours({
  incident: { incident, periods, timeZone },
  period,
  tab,
}: {
  incident: Incident;
  period: string;
  /** What follows the period in the address, so that a step keeps the screen. */
  tab: string;
}) {
  const here = periods.findIndex((each) => each.period === period);
  return directions.map(({ name, step, Icon }) => {
    const neighbour = periods[here + step];
    if (!neighbour) return null;
    const title = periodName(neighbour, timeZone);
    return (
      <LinkButton
        key={name}
        variant="quiet"
        href={pagePath(incident, neighbour.period) + tab}
        aria-label={t(`periods.${name}`, { name: title })}
      >
        {step < 0 && <Icon />}
        {title}
        {step > 0 && <Icon />}
      </LinkButton>
    );
  });
}
