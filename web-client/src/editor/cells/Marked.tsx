import type { ReactNode } from "react";
import type { Place } from "../../content/content";
import { spoken } from "../../content/names";
import { t } from "../../i18n";
import { CheckRemarks } from "../checks/Checks";
import type { Mark } from "../form/marks";
import { namesOf, tint } from "../presence/people";
import { Clash, NotSaved } from "../saving/Clash";
import "./cells.css";

interface Props {
  place: Place;
  mark: Mark | undefined;
  remarksId?: string;
  children: ReactNode;
}

/** A field with its marks: who is in it, what it was before, its checks, and an edit that did not go through. */
export function Marked({ place, mark = {}, remarksId, children }: Props) {
  const { colleagues = [], checks, setback, difference } = mark;
  const [first] = colleagues;
  const column = "field" in place ? place.field : place.column;
  return (
    <div className="cell" data-changed={difference?.kind} data-visited={first && ""} style={first && tint(first)}>
      {children}
      <div id={remarksId}>
        {first && <span className="peer-name">{namesOf(colleagues)}</span>}
        {difference?.kind === "changed" && difference.was !== "" && (
          <p className="remark muted">
            <span className="visually-hidden">{t("editor.was")}</span> <del>{spoken(column, difference.was)}</del>
          </p>
        )}
        {difference?.kind === "changed" && difference.was === "" && (
          <p className="remark muted">{t("editor.difference.added")}</p>
        )}
        <CheckRemarks checks={checks} />
        {setback && <NotSaved />}
      </div>
      {setback?.refusal.code === "clash" && (
        <div className="clash-popover popover">
          <Clash setback={setback} />
        </div>
      )}
    </div>
  );
}
