import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import { memo } from "react";
import { Link } from "wouter";
import type { Check, Table } from "../../api/list";
import { pagePath, type ListAddress } from "../../api/paths";
import { spoken } from "../../content/names";
import { columnOf } from "../../content/paths";
import { inOurWords, isMessageKey, t } from "../../i18n";
import { isOutOfStep } from "../../planning/facts/outOfStep";
import { formatDay } from "../../time/format";
import { focusField } from "../cells/navigation";
import { OWN_FIELDS, type Marks } from "../form/marks";
import { UpdateButton } from "./UpdateButton";

export function sentence({ code, field, args }: Check): string {
  const key = `checks.${code}`;
  if (!isMessageKey(key)) return code;
  const words = inOurWords(args);
  if (args.day) words.day = formatDay(args.day);
  if (args.count) words.count = Number(args.count);
  if (args.name === "") words.name = t("checks.aRow");
  if (code === "out-of-step" && args.value) {
    const value = spoken(columnOf(field), args.value);
    return t(args.value === args.name ? "checks.sourceNames" : "checks.sourceHas", { ...words, value });
  }
  return t(key, words);
}

const keyOf = (check: Check) => JSON.stringify(check);

function Sign({ blocking }: Check) {
  const Icon = blocking ? CircleAlert : TriangleAlert;
  return <Icon role="img" aria-label={t(blocking ? "checks.blocking" : "checks.advice")} />;
}

const toneOf = ({ blocking }: Check) => (blocking ? "tone-bad" : "tone-warn");

/** Checks as plain lines: beside their field, or before a signature. */
export function CheckRemarks({ checks = [] }: { checks: readonly Check[] | undefined }) {
  return checks.map((check) => (
    <p key={keyOf(check)} className={`remark ${toneOf(check)}`}>
      <Sign {...check} />
      {sentence(check)}
    </p>
  ));
}

/** Every check of the list, each a way to its field. */
export const CheckSummary = memo(function CheckSummary({
  checks,
  address,
  edits,
}: {
  checks: readonly Check[];
  address: ListAddress;
  edits: boolean;
}) {
  return (
    <section className="panel check-summary" aria-label={t("checks.title")}>
      <h2>{t("checks.title")}</h2>
      {edits && isOutOfStep({ checks }) && <UpdateButton address={address} />}
      {checks.length === 0 && (
        <p className="remark tone-good">
          <CircleCheck />
          {t("checks.none")}
        </p>
      )}
      {checks.map((check) => (
        <div key={keyOf(check)} className={`remark ${toneOf(check)}`}>
          <Sign {...check} />
          <div>
            <button type="button" className="link" onClick={() => focusField(check.field)}>
              {sentence(check)}
            </button>
            {check.args.list && (check.args.period ?? check.args.list !== address.list) && (
              <Link href={pagePath(address.incident, check.args.period ?? address.period, check.args.list)}>
                {t("checks.open", inOurWords(check.args))}
              </Link>
            )}
          </div>
        </div>
      ))}
    </section>
  );
});

/** The checks on a table as a whole, at its foot. */
export function TableChecks({ table, marks }: { table: Table; marks: Marks }) {
  const checks = marks[OWN_FIELDS]?.[table]?.checks;
  return (
    checks && (
      <div data-checks={table} tabIndex={-1}>
        <CheckRemarks checks={checks} />
      </div>
    )
  );
}
