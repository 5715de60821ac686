import { isRefusal } from "../api/problem";
import { enumerate } from "./enumerate";
import { isMessageKey, locale, t } from "./messages";
import { fieldName, listName } from "./names";

type Args = Record<string, string | number>;

/** A sentence for a refusal, or for anything else that was thrown. */
export function describeProblem(problem: unknown): string {
  if (!isRefusal(problem)) return t("refusals.unexpected");
  const key = `refusals.${problem.code}`;
  try {
    return isMessageKey(key) ? t(key, inOurWords(problem.args ?? {})) : problem.detail;
  } catch {
    // The message names a value that this server did not send.
    return problem.detail;
  }
}

/** The values of a refusal or a check, with the server's codes and English put into the screen's language. */
export function inOurWords(sent: Record<string, unknown>): Args {
  const args: Args = Object.fromEntries(Object.entries(sent).map(([name, value]) => [name, printable(value)]));
  const text = (name: string) => String(args[name] ?? "");
  if ("where" in args && "division" in args) {
    const [branch, division, group] = [text("branch"), text("division"), text("group")];
    args.where = listName({ branch, division, group, stagingArea: text("stagingArea") });
  }
  if ("roles" in args) {
    const roles = text("roles").split(", ");
    args.roles = new Intl.ListFormat(locale, { type: "disjunction" }).format(roles.map((role) => word("roles", role)));
  }
  if ("field" in args) args.fieldName = fieldName(text("field"));
  // A clash on a roster entry's kind or status is between two codes.
  if (args.field === "kind" || args.field === "status") {
    for (const side of ["current", "yours"]) args[side] = word(`roster.${args.field}`, text(side));
  }
  return args;
}

/** A code of the server's in our words, or as it came if we have none for it. */
export function word(group: string, code: string): string {
  const key = `${group}.${code}`;
  return isMessageKey(key) ? t(key) : code;
}

function printable(value: unknown): string | number {
  if (Array.isArray(value)) return enumerate(value.map(String));
  return typeof value === "number" ? value : String(value);
}
