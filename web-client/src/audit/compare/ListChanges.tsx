import type { ReactNode } from "react";
import type { Incident } from "../../api/incident";
import type { AssignmentList } from "../../api/list";
import { isLink } from "../../content/columns";
import { changesBetween, type Changed } from "../../content/comparing/changed";
import { Changes } from "../../content/comparing/Changes";
import { contentOf, findRow, TABLES, type Content } from "../../content/content";
import { columnOf, valueOf } from "../../content/paths";
import { Badge } from "../../design/Badge";
import { t } from "../../i18n";
import type { Restoration } from "../restoring/restoration";
import { RestoreButton } from "../restoring/RestoreButton";
import type { Pair } from "./pairing";
import "../../approval/approval.css";

/** Null for a list that only one side has. That two periods have other hours goes without saying. */
export function differencesOf({ was, now }: Pair): Changed[] | null {
  if (!was || !now) return null;
  const changes = changesBetween(was.period === now.period ? was : { ...was, heading: now.heading }, now);
  if ((was.status === "withdrawn") === (now.status === "withdrawn")) return changes;
  const status = ({ status: its }: AssignmentList) => t(`common.status.${its}`);
  return [{ kind: "value", what: t("periods.status"), was: status(was), now: status(now) }, ...changes];
}

function restorationOf({ kind, path = "" }: Changed, earlier: Content): Restoration | undefined {
  const [first, id = ""] = path.split("/");
  const table = TABLES.find((each) => each === first);
  const row = table && kind === "gone" ? findRow(earlier, { table, row: id }) : undefined;
  if (table && row) return { table, row };
  const value = isLink(columnOf(path)) ? undefined : valueOf(earlier, path);
  return value === undefined ? undefined : { path, value };
}

type Props = Pair & { incident: Incident; changes: Changed[] | null; children: ReactNode };

/** How one list differs, under its name. What it said before can be put back on the later side's list. */
export function ListChanges({ incident, was, now, changes, children }: Props) {
  const earlier = was && contentOf(was);
  const restore = (change: Changed) => {
    const restoration = earlier && restorationOf(change, earlier);
    return (
      now &&
      restoration && (
        <RestoreButton
          incident={incident}
          address={{ incident: now.incident, period: now.period, list: now.list }}
          restoration={restoration}
          what={change.what}
        />
      )
    );
  };
  return (
    <section className="panel list-changes">
      <h2 className="cluster">
        {children}
        {changes === null && (
          <Badge tone={now ? "good" : "bad"}>{t(now ? "compare.onlyAfter" : "compare.onlyBefore")}</Badge>
        )}
      </h2>
      {changes && <Changes changes={changes} action={restore} />}
    </section>
  );
}
