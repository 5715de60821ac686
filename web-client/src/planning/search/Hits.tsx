import { Link } from "wouter";
import { pagePath } from "../../api/paths";
import type { Found, Hit } from "../../api/search";
import { fieldLink } from "../../editor/cells/fieldLink";
import { isMessageKey, t } from "../../i18n";
import { fieldName, listName } from "../../i18n/names";

interface Props {
  title: string;
  detail?: string;
  found: Found;
  linkTo: (hit: Hit) => string;
  /** Where the hits that are not shown can be seen. */
  rest?: string | undefined;
}

/** What was found in one part of the incident. */
export function Hits({ title, detail, found: { total, hits }, linkTo, rest }: Props) {
  if (total === 0) return null;
  return (
    <section className="hits" aria-label={[title, detail].filter(Boolean).join(", ")}>
      <h2>
        {title} <span className="muted small">{detail}</span>
      </h2>
      <ul>
        {hits.map((hit, index) => (
          <li key={index}>
            <Link href={linkTo(hit)} data-hit>
              <span className="where">
                {hit.location && <strong>{listName(hit.location)}</strong>}{" "}
                <span className="muted">{partName(hit)}</span>
              </span>{" "}
              <span>{hit.excerpt.map(({ text, found }, at) => (found ? <mark key={at}>{text}</mark> : text))}</span>
            </Link>
          </li>
        ))}
      </ul>
      {total > hits.length &&
        (rest ? (
          <Link href={rest} className="small">
            {t("search.all", { total })}
          </Link>
        ) : (
          <p className="muted small">{t("search.first", { count: hits.length, total })}</p>
        ))}
    </section>
  );
}

function partName({ field, attachment }: Hit): string {
  if (attachment) return t("search.attachment", { name: attachment.identifier });
  const [part = ""] = field.split("/");
  const key = [`search.part.${part}`, `comments.block.${part}`].find(isMessageKey);
  return key ? t(key) : fieldName(part);
}

/** The address of a hit in a period: its field, its comment, or the period's own page. */
export function placeOf(incident: string, period: string, { list, attachment, field }: Hit): string {
  if (list === null) return pagePath(incident, period);
  const [table, row = ""] = field.split("/");
  if (table === "comments") return `${pagePath(incident, period, list)}?comment=${row}`;
  return fieldLink({ incident, period, list, attachment: attachment?.row }, field);
}
