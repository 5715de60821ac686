import { Fragment, useLayoutEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { Block, SheetLine, WallList, WallSheet } from "../../api/wall";
import { StatusBadge } from "../../design/Badge";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { branchOf, headCount, revisionNote } from "../../planning/periods/progress";
import { unbroken } from "../unbroken";
import { freshOn } from "./fresh";
import { FreshMark } from "./FreshMark";
import "./scenes.css";
import type { SceneProps } from "./useTurning";
import { NotReceived } from "./WallRow";

/** A detail of up to this many characters, such as a phone number, stays on one line. */
const SHORT = 20;

/** One list in large type. It flows into as many columns as it needs, and pages turn through them, so nothing is cut. */
export function ListScene({
  list,
  sheet,
  view,
  now,
  page,
  onPages,
}: SceneProps & { list: WallList; sheet: WallSheet }) {
  const flow = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = flow.current;
    if (element === null) return;
    const measure = () => onPages(Math.max(1, Math.ceil(element.scrollWidth / element.clientWidth - 0.05)));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  });

  const fresh = freshOn(list, view, now);
  const block = (name: Exclude<Block, "heading">, children: ReactNode) =>
    sheet[name].length > 0 && (
      <section className={name !== "resources" && fresh.block(name) ? "fresh" : undefined}>
        <h3>
          {t(`wall.block.${name}`)} {fresh.block(name) && <FreshMark />}
        </h3>
        {children}
      </section>
    );
  const line = ({ row, name, details, persons }: SheetLine, isFresh = false) => (
    <p key={row} className={isFresh ? "wall-line fresh" : "wall-line"}>
      {isFresh && <FreshMark short />} <strong>{name}</strong> {persons !== null && <>({persons}) </>}
      <span className="muted">
        {details.map((detail, index) => (
          <Fragment key={index}>
            {index > 0 && " · "}
            <span className={detail.length <= SHORT ? "wall-whole" : undefined}>{unbroken(detail)}</span>
          </Fragment>
        ))}
      </span>
    </p>
  );
  return (
    <div className="wall-sheet">
      <div className="wall-sheet-heading">
        <h2>{listName(list)}</h2>
        <StatusBadge status={list.status} revision={list.revision} />
        <p className="muted">
          {[branchOf(list), revisionNote(list), t("board.heads", { persons: headCount(list) })]
            .filter(Boolean)
            .join(" · ")}
        </p>
        {list.awaitsReceipt && <NotReceived />}
      </div>
      <div className="wall-flow" ref={flow} style={{ "--page": page } as CSSProperties}>
        {block("workAssignment", <p>{sheet.workAssignment}</p>)}
        {block("specialInstructions", <p>{sheet.specialInstructions}</p>)}
        {block(
          "personnel",
          sheet.personnel.map((each) => line({ ...each, name: t(`editor.field.${each.name}`) })),
        )}
        {block(
          "resources",
          sheet.resources.map((each) => line(each, fresh.row(each.row))),
        )}
        {block(
          "communications",
          sheet.communications.map((each) => line(each)),
        )}
      </div>
    </div>
  );
}
