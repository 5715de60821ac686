import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import { Link } from "wouter";
import type { Check } from "../../api/list";
import { pagePath } from "../../api/paths";
import { inOurWords, isMessageKey, t } from "../../i18n";
import type { ListAddress } from "../../sync/Courier";
import { focusField } from "../cells/navigation";

function sentence({ code, args }: Check): string {
  const key = `checks.${code}`;
  return isMessageKey(key) ? t(key, inOurWords(args)) : code;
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
export function CheckSummary({ checks, address }: { checks: readonly Check[]; address: ListAddress }) {
  return (
    <section className="panel check-summary" aria-label={t("checks.title")}>
      <h2>{t("checks.title")}</h2>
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
            {check.args.list && check.args.list !== address.list && (
              <Link href={pagePath(address.incident, address.period, check.args.list)}>
                {t("checks.open", inOurWords(check.args))}
              </Link>
            )}
          </div>
        </div>
      ))}
    </section>
  );
}
