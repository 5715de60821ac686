import { useEffect, useState, type ReactNode } from "react";
import type { FieldView } from "../../api/field";
import { t } from "../../i18n";
import { listName, locationName } from "../../i18n/names";
import { formatSpan } from "../../time/format";
import { Acknowledge } from "./Acknowledge";
import type { Scanned } from "./address";
import { Blocks } from "./Blocks";
import { Numbers } from "./Callable";
import { Standing } from "./Standing";
import { WhatChanged } from "./WhatChanged";

interface Props {
  view: FieldView;
  link: Scanned;
  /** Whether the server vouches for the view now. */
  live: boolean;
  now: number;
  onAcknowledged: () => void;
  /** What stays in sight while the page scrolls. */
  children: ReactNode;
}

/** A list on a phone: whether it holds, what has changed, and then the sheet. */
export function Assignment({ view, link, live, now, onAcknowledged, children }: Props) {
  const { heading, location, sheets } = view;
  const name = listName(location);
  const branch = location.branch && locationName("branch", location.branch);
  const [inForce] = sheets;
  useEffect(() => {
    document.title = `${name} · ${heading.incidentName}`;
  }, [name, heading.incidentName]);

  return (
    <main>
      <div className="in-sight">
        {children}
        <Arrival view={view} />
      </div>
      <header>
        <p className="muted">
          {[heading.incidentName, heading.incidentNumber, branch !== name && branch].filter(Boolean).join(" · ")}
        </p>
        <h1>{name}</h1>
        <p>{formatSpan(heading, heading.timeZone)}</p>
      </header>
      <Standing view={view} scanned={link.revision} live={live} now={now} />
      {inForce && (
        <Numbers value={view.numbers}>
          <WhatChanged sheets={sheets} scanned={link.revision} />
          <Acknowledge key={view.revision} view={view} token={link.token} onDone={onAcknowledged} />
          <Blocks sheet={inForce} />
        </Numbers>
      )}
    </main>
  );
}

/** Someone who is far down the page must learn of a correction, without the page moving under their thumb. */
function Arrival({ view: { revision, withdrawn } }: { view: FieldView }) {
  const [seen, setSeen] = useState(revision);
  const arrived = revision > seen && !withdrawn;
  useEffect(() => {
    if ((arrived || withdrawn) && "vibrate" in navigator && navigator.userActivation.hasBeenActive) {
      navigator.vibrate([200, 100, 200]);
    }
  }, [arrived, withdrawn, revision]);

  const look = () => {
    setSeen(revision);
    scrollTo({ top: 0 });
  };
  return (
    <div role="alert">
      {arrived && (
        <button className="strip tone-accent" onClick={look}>
          <strong>{t("field.arrived", { revision })}</strong> {t("field.arrived.look")}
        </button>
      )}
    </div>
  );
}
