import type { AssignmentList, Heading } from "../../api/list";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { formatSpan } from "../../time/format";
import { isLink } from "../columns";
import { contentOf, pathOf, TABLES, writtenTexts, type Content, type Row } from "../content";
import { pathName, spoken } from "../names";
import { columnOf, rowAt, valueOf } from "../paths";
import { compare } from "./differences";

/** One difference between two states of a list, in words. */
export interface Changed {
  readonly kind: "value" | "text" | "added" | "moved" | "gone";
  /** Where it is on the form, if it is a field or a row. */
  readonly path?: string;
  readonly what: string;
  readonly was: string;
  readonly now: string;
}

interface Sheet {
  readonly heading: Heading;
  readonly content: Content;
}

export function changesBetween(earlier: AssignmentList, later: AssignmentList): Changed[] {
  return changesOf({ ...earlier, content: contentOf(earlier) }, { ...later, content: contentOf(later) });
}

export function changesOf(earlier: Sheet, later: Sheet, nameOf = pathName): Changed[] {
  const [before, after] = [earlier.content, later.content];
  const { differences, gone } = compare(before, after);
  const texts: readonly string[] = [...writtenTexts(before).keys(), ...writtenTexts(after).keys()];
  const changed = [...differences].map(([path, difference]): Changed => {
    const what = nameOf(after, path);
    const [row, column, value = ""] = [rowAt(after, path), columnOf(path), valueOf(after, path)];
    if (difference.kind !== "changed") {
      return { kind: difference.kind, path, what, was: "", now: difference.kind === "added" ? spell(row) : "" };
    }
    if (texts.includes(path)) return { kind: "text", path, what, was: difference.was, now: value };
    return {
      kind: "value",
      path,
      what,
      was: difference.was && spoken(column, difference.was),
      now: spoken(column, value),
    };
  });
  const left = TABLES.flatMap((table) =>
    gone[table].map((row): Changed => {
      const path = pathOf({ table, row: row.id, column: "" });
      return { kind: "gone", path, what: nameOf(before, path), was: spell(row), now: "" };
    }),
  );
  const [was, now] = [headingLine(earlier.heading), headingLine(later.heading)];
  const heading: Changed[] = was === now ? [] : [{ kind: "value", what: t("approval.heading"), was, now }];
  return [...heading, ...changed, ...left];
}

function spell(row: Row | undefined): string {
  return Object.entries(row?.cells ?? {})
    .filter(([column]) => !isLink(column) && column !== "post")
    .map(([column, value]) => `${fieldName(column)}: ${spoken(column, value)}`)
    .join(" · ");
}

function headingLine(heading: Heading): string {
  return [heading.incidentName, heading.incidentNumber, formatSpan(heading, heading.timeZone)]
    .filter(Boolean)
    .join(" · ");
}
