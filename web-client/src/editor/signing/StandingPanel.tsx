import { memo } from "react";
import { Link } from "wouter";
import type { Standing } from "../../api/list";
import { pagePath, type ListAddress } from "../../api/paths";
import { StatusBadge } from "../../design/Badge";
import { Notice } from "../../design/Notice";
import { enumerate, locale, t } from "../../i18n";
import { listName } from "../../i18n/names";
import { formatDayAndTime } from "../../time/format";
import { labelsOf, seatsOf } from "../form/profile";
import type { ListLabel } from "../useListLabels";

interface Props {
  form: string;
  standing: Pick<Standing, "status" | "revision" | "revisions" | "awaiting" | "returned" | "heading" | "tiedTo">;
  address: ListAddress;
  /** The period's. */
  lists: readonly ListLabel[];
  /** The list is signed, and this person has chosen to edit it all the same. */
  unlocked: boolean;
}

/** Where the list stands, in words: what is in force, whose turn it is, and what it waits for. */
export const StandingPanel = memo(function StandingPanel({ form, standing, address, lists, unlocked }: Props) {
  const { status, revision, revisions, awaiting, returned, heading } = standing;
  const when = (time: string) => formatDayAndTime(time, heading.timeZone);
  const issued = revisions.at(-1);
  const tied = lists.filter(({ list }) => standing.tiedTo.includes(list));
  const either = new Intl.ListFormat(locale, { type: "disjunction" });
  const seats = seatsOf(labelsOf(form), awaiting).map((seat) => either.format(seat.map((role) => t(`roles.${role}`))));
  const roles = enumerate(seats);
  return (
    <section className="panel" aria-label={t("editor.standing.title")}>
      <h2>{t("editor.standing.title")}</h2>
      {returned && (
        <Notice tone="warn">
          <strong>{t("editor.standing.returned", { name: returned.by.name, time: when(returned.time) })}</strong>
          <p className="reason">{returned.reason}</p>
        </Notice>
      )}
      {status === "draft" && revision === 0 && <p>{t("editor.standing.draft")}</p>}
      {status === "submitted" && awaiting.length > 0 && <p>{t("editor.standing.awaiting", { roles })}</p>}
      {status === "withdrawn" && <p>{t("editor.standing.withdrawn")}</p>}
      {issued && status === "approved" && <p>{t("editor.standing.inForce", { revision, time: when(issued.time) })}</p>}
      {issued && (status === "draft" || status === "submitted") && (
        <p>{t("editor.standing.correcting", { revision })}</p>
      )}
      {unlocked && <Notice tone="warn">{t("editor.standing.unlocked", { status })}</Notice>}
      {tied.length > 0 && <p>{t("editor.standing.tied", { count: tied.length })}</p>}
      {tied.map((other) => (
        <p key={other.list} className="cluster">
          <Link href={pagePath(address.incident, address.period, other.list)}>{listName(other)}</Link>
          <StatusBadge {...other} />
        </p>
      ))}
    </section>
  );
});
