import type { UseQueryResult } from "@tanstack/react-query";
import { memo, useEffect, useRef } from "react";
import { useAccount } from "../accounts/session";
import type { AssignmentList, ListSummary } from "../api/list";
import { pagePath, type ListAddress } from "../api/paths";
import { changesBetween } from "../content/comparing/changed";
import { Changes } from "../content/comparing/Changes";
import { contentOf } from "../content/content";
import { StatusBadge } from "../design/Badge";
import { LinkButton } from "../design/Button";
import { Checkbox } from "../design/fields";
import { Loaded } from "../design/Loaded";
import { AttachmentSheet } from "../editor/attachment/AttachmentSheet";
import { CheckRemarks } from "../editor/checks/Checks";
import { OpenComments } from "../editor/comments/OpenComments";
import { Sheet } from "../editor/form/Sheet";
import { signatureLine } from "../editor/signing/signatures";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { SinceOrigin } from "../planning/carrying/SinceOrigin";
import type { NamedOrigin } from "../planning/carrying/useOrigin";
import { formatDayAndTime } from "../time/format";
import { BASES, rememberLook, type Basis, type Review } from "./review";

interface Props {
  address: ListAddress;
  summary: ListSummary;
  review: UseQueryResult<Review> | undefined;
  basis: Basis;
  origin: NamedOrigin | null;
  ticked: boolean;
  /** Undefined while the list cannot be signed. */
  onTick: ((ticked: boolean) => void) | undefined;
}

/** One list of a signer's queue. */
export function Entry({ address, summary, review, basis, origin, ticked, onTick }: Props) {
  const name = listName(summary);
  const zone = summary.heading.timeZone;
  const read = (loaded: Review) => {
    if (basis !== "origin") return <Reading review={loaded} basis={basis} />;
    const whole = <Reading review={loaded} basis="whole" />;
    return origin ? (
      <SinceOrigin list={loaded.list} origin={origin}>
        {whole}
      </SinceOrigin>
    ) : (
      whole
    );
  };
  return (
    <div className="queue-entry" role="group" aria-label={name} data-ticked={ticked || undefined}>
      <header className="cluster">
        <h3>
          <Checkbox checked={ticked} disabled={!onTick} onChange={(on) => onTick?.(on)}>
            {name}
          </Checkbox>
        </h3>
        <StatusBadge {...summary} />
        <OpenComments {...summary} />
        <LinkButton variant="quiet" href={pagePath(address.incident, address.period, address.list)}>
          {t("approval.open")}
        </LinkButton>
      </header>
      <div>
        {summary.signatures.map((signature, index) => (
          <p key={index} className="muted small">
            {signatureLine(signature, (time) => formatDayAndTime(time, zone))}
          </p>
        ))}
        {summary.tiedTo.length > 0 && <p className="muted small">{t("editor.approve.tied")}</p>}
        <CheckRemarks checks={summary.checks} />
      </div>
      {review && <Loaded query={review}>{read}</Loaded>}
    </div>
  );
}

const Reading = memo(function Reading({ review, basis }: { review: Review; basis: Exclude<Basis, "origin"> }) {
  const { list } = review;
  const account = useAccount().id;
  // A list has been looked at once its last line has been on screen, not when the page has loaded.
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((sightings) => {
      if (sightings.some(({ isIntersecting }) => isIntersecting)) rememberLook(account, list);
    });
    if (end.current) observer.observe(end.current);
    return () => observer.disconnect();
  }, [account, list]);

  const compared = BASES.slice(BASES.indexOf(basis)).flatMap((since) => {
    const earlier = since === "whole" ? null : review[since];
    return earlier ? [{ since, earlier, changes: changesBetween(earlier, list) }] : [];
  });
  const shown = compared.find(({ changes }) => changes.length > 0);
  const { revision } = list;
  const sheet = { address: list, form: list.form, content: contentOf(list), standing: list };
  // A 204a that was not ticked before is shown whole: it may hold words that were written while it was off.
  const unseen = attachmentsOf(list).filter((row) => !shown || !attachmentsOf(shown.earlier).includes(row));
  return (
    <div>
      {compared[0] && compared[0] !== shown && (
        <p className="since">{t("approval.same", { since: compared[0].since, revision })}</p>
      )}
      {shown && <p className="since">{t("approval.changedSince", { since: shown.since, revision })}</p>}
      <div className="stack">
        {shown ? <Changes changes={shown.changes} /> : <Sheet {...sheet} />}
        {unseen.map((row) => (
          <AttachmentSheet key={row} {...sheet} row={row} />
        ))}
      </div>
      <div ref={end} />
    </div>
  );
});

function attachmentsOf({ resources }: AssignmentList): string[] {
  return resources.filter(({ attachment }) => attachment).map(({ row }) => row);
}
