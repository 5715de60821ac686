import { Sparkle } from "lucide-react";
import { t } from "../../i18n";

/** Goes with the colour of what has just changed. Where room is short, the words are for screen readers alone. */
export function FreshMark({ short }: { short?: boolean }) {
  return (
    <span className="wall-fresh tone-accent">
      <Sparkle />
      <span className={short ? "visually-hidden" : undefined}>{t("wall.fresh")}</span>
    </span>
  );
}
