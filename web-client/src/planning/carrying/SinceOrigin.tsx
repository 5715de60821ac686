import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { AssignmentList } from "../../api/list";
import { changesOf } from "../../content/comparing/changed";
import { Changes } from "../../content/comparing/Changes";
import { contentOf } from "../../content/content";
import { fetchList } from "../../content/useStoredList";
import { Loading } from "../../design/Notice";
import { t } from "../../i18n";
import { asBaseline } from "./baseline";
import type { NamedOrigin } from "./useOrigin";

interface Props {
  list: AssignmentList;
  origin: NamedOrigin;
  /** What is shown where there is nothing to go by. */
  children: ReactNode;
}

/** For a signer: how a list differs from the earlier period's sheet in force. What nobody approved there is never skipped. */
export function SinceOrigin({ list, origin: { carriedFrom, name }, children }: Props) {
  const { data: earlier, isPending } = useQuery({
    queryKey: ["origin", list.incident, carriedFrom, list.list],
    queryFn: () => fetchList({ incident: list.incident, period: carriedFrom, list: list.list }, "?inForce=true"),
    gcTime: 0,
  });
  if (isPending) return <Loading />;
  if (earlier?.status !== "approved" || hasNewAttachment(earlier, list)) return children;
  const content = contentOf(list);
  const changes = changesOf({ ...list, content: asBaseline(contentOf(earlier), content) }, { ...list, content });
  return (
    <div>
      <p className="since">{t(changes.length > 0 ? "carrying.changedSince" : "carrying.sameAs", { name })}</p>
      {changes.length > 0 && <Changes changes={changes} />}
    </div>
  );
}

/** It may hold words that were written while it was unticked. */
function hasNewAttachment(earlier: AssignmentList, list: AssignmentList): boolean {
  const known = earlier.resources.filter(({ attachment }) => attachment).map(({ row }) => row);
  return list.resources.some(({ row, attachment }) => attachment && !known.includes(row));
}
