import { useMemo, useState } from "react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import { pagePath, type ListAddress } from "../../api/paths";
import { useStoredList } from "../../content/useStoredList";
import { Checkbox } from "../../design/fields";
import { t } from "../../i18n";
import { useView } from "../../live";
import type { Synced } from "../../sync/synced";
import { usePaced } from "../../time/usePaced";
import { asBaseline } from "./baseline";
import { useOrigin } from "./useOrigin";

const REFRESH_MS = 1_500;

/** A carried list's namesake in the earlier period, live. What differs from it is marked until the list is approved. */
export function useCarried(incident: Incident, address: ListAddress, { content, standing }: Synced) {
  const origin = useOrigin(incident, address.period);
  const carried = origin?.lists.some(({ list }) => list === address.list) ? origin : null;
  const source = { ...address, period: carried?.carriedFrom ?? address.period };
  const [wanted, mark] = useState<boolean | null>(null);
  const marking = carried !== null && (wanted ?? standing.revision === 0);

  const lists = useView(source.incident, source.period, carried ? source.list : undefined).view?.lists;
  const version = usePaced(carried ? (lists?.[0]?.version ?? 0) : 0, REFRESH_MS);
  const earlier = useStoredList(source, marking ? "" : null, version).content;
  const baseline = useMemo(
    () => (marking && earlier ? asBaseline(earlier, content) : undefined),
    [marking, earlier, content],
  );
  return carried && { name: carried.name, source, marking, mark, baseline };
}

export function OriginPanel({ name, source, marking, mark }: NonNullable<ReturnType<typeof useCarried>>) {
  return (
    <section className="panel" aria-label={t("carrying.from", { name })}>
      <h2>
        <Link href={pagePath(source.incident, source.period, source.list)}>{t("carrying.from", { name })}</Link>
      </h2>
      <Checkbox checked={marking} onChange={mark}>
        {t("carrying.mark", { name })}
      </Checkbox>
    </section>
  );
}
