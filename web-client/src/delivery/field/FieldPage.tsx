import { useEffect, useSyncExternalStore } from "react";
import type { FieldView } from "../../api/field";
import { t } from "../../i18n";
import { chooseLanguage, useLanguage } from "../../i18n/choice";
import { languageCodes, languages } from "../../i18n/languages";
import { keepShell } from "../../offline/shell";
import { formatDayAndTime, formatDuration } from "../../time/format";
import { useNow } from "../../time/useNow";
import type { GrantedWatch } from "../grants/GrantedWatch";
import type { Scanned } from "./address";
import { Assignment } from "./Assignment";

const ENDINGS: Partial<Record<string, "expired" | "revoked">> = {
  "grant-expired": "expired",
  "grant-revoked": "revoked",
};

/** Three missed heartbeats. A view that was kept from an earlier visit is older than this from the start. */
const FRESH_MS = 16_000;

export function FieldPage({ link, watch }: { link: Scanned; watch: GrantedWatch<FieldView> }) {
  const language = useLanguage();
  return (
    <>
      <Held key={language} link={link} watch={watch} />
      <footer>
        {languageCodes.map((code) => (
          // With no signal another language cannot be fetched, and the page stays as it is.
          <button
            key={code}
            lang={code}
            aria-pressed={code === language}
            onClick={() => void chooseLanguage(code).catch(() => null)}
          >
            {languages[code].name}
          </button>
        ))}
      </footer>
    </>
  );
}

function Held({ link, watch }: { link: Scanned; watch: GrantedWatch<FieldView> }) {
  const { granted, refusal, online, heardAt } = useSyncExternalStore(watch.observe, watch.held);
  const now = useNow(1_000);
  // Only once the list is on screen, so that nothing competes with it for a weak signal.
  useEffect(() => {
    if (online) void keepShell("field");
  }, [online]);

  if (refusal) return <Nothing why={ENDINGS[refusal.code] ?? "unknown"} />;
  if (!granted) return <Nothing why={online === false ? "unreachable" : "loading"} />;
  if (granted.grant.kind !== "field") return <Nothing why="unknown" />;

  const live = online === true && now - heardAt < FRESH_MS;
  if (!live && now > Date.parse(granted.grant.expires)) return <Nothing why="expired" />;
  const age = {
    age: formatDuration(Math.max(now - heardAt, 1)),
    time: formatDayAndTime(heardAt, granted.view.heading.timeZone),
  };
  return (
    <Assignment view={granted.view} link={link} live={live} now={now} onAcknowledged={() => void watch.ask()}>
      {!live && (
        <p className="strip tone-warn" role="status">
          <strong>{t(online === false ? "field.offline" : "field.checking")}</strong> {t("field.age", age)}
        </p>
      )}
    </Assignment>
  );
}

function Nothing({ why }: { why: "expired" | "revoked" | "unknown" | "unreachable" | "loading" }) {
  return (
    <main className="nothing">
      <h1>{t(`field.${why}`)}</h1>
      {why !== "loading" && <p>{t(`field.${why}.text`)}</p>}
    </main>
  );
}
