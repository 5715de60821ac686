import { useEffect, useState, type KeyboardEvent } from "react";
import { navigate, useSearch } from "wouter/use-browser-location";
import type { Incident } from "../../api/incident";
import { pagePath } from "../../api/paths";
import { QueueLink } from "../../approval/QueueLink";
import { EmptyState } from "../../design/Notice";
import { Page, PageHeading } from "../../design/Page";
import { t } from "../../i18n";
import { LiveIncident } from "../../incidents/Live";
import { addressOf, Findings } from "./Findings";
import "./search.css";
import { SEARCH_BOX } from "./SearchLink";

const PAUSE_MS = 200;

export default function SearchPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Searching incident={view} />}</LiveIncident>;
}

function Searching({ incident }: { incident: Incident }) {
  const address = new URLSearchParams(useSearch());
  const q = address.get("q") ?? "";
  // What has been typed but is not yet in the address, which alone says what is searched for.
  const [typed, setTyped] = useState<string | null>(null);
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => {
      navigate(addressOf({ q: typed }), { replace: true });
      setTyped((latest) => (latest === typed ? null : latest));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <Page
      title={t("search.title")}
      crumbs={[{ label: incident.name, href: pagePath(incident.incident) }]}
      tools={<QueueLink incident={incident} />}
    >
      <PageHeading title={t("search.heading", { name: incident.name })} />
      <div className="stack" role="search" onKeyDown={stepByArrows}>
        <input
          id={SEARCH_BOX}
          type="search"
          className="input"
          aria-label={t("search.hint")}
          placeholder={t("search.hint")}
          maxLength={200}
          autoComplete="off"
          value={typed ?? q}
          onChange={({ target }) => setTyped(target.value)}
          autoFocus
        />
        {/[\p{L}0-9]/u.test(q) ? (
          <Findings incident={incident} q={q} period={address.get("period")} />
        ) : (
          <EmptyState title={t("search.start")}>{t("search.startText")}</EmptyState>
        )}
      </div>
    </Page>
  );
}

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

function stepByArrows(event: KeyboardEvent<HTMLElement>): void {
  const step = event.key === "Enter" && event.target instanceof HTMLInputElement ? 1 : STEPS[event.key];
  if (step === undefined || event.nativeEvent.isComposing) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, [data-hit]")];
  const at = stops.findIndex((stop) => stop === event.target);
  if (at < 0) return;
  event.preventDefault();
  stops[at + step]?.focus();
}
