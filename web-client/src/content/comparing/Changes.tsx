import type { ReactNode } from "react";
import { Badge } from "../../design/Badge";
import { t } from "../../i18n";
import type { Changed } from "./changed";
import { wordDifference } from "./differences";
import { WordDiff } from "./WordDiff";

const TONES = { added: "good", moved: "neutral", gone: "bad" } as const;

interface Props {
  changes: readonly Changed[];
  /** What can be done about one. */
  action?: (change: Changed) => ReactNode;
  /** Keeps only the words around each change in a text, for where the whole text follows. */
  brief?: boolean;
}

export function Changes({ changes, action, brief }: Props) {
  return (
    <dl className="changes">
      {changes.map(({ kind, path, what, was, now }, index) => (
        <div key={path ?? index}>
          <dt>{what}</dt>
          <dd className="word-diff">
            {kind !== "value" && kind !== "text" && <Badge tone={TONES[kind]}>{t(`editor.difference.${kind}`)}</Badge>}
            {kind === "text" ? (
              <WordDiff words={wordDifference(was, now)} whole={!brief} />
            ) : (
              <>
                {was && <del>{was}</del>}
                {now && (kind === "added" ? now : <ins>{now}</ins>)}
              </>
            )}
          </dd>
          {action && <dd className="change-action">{action({ kind, path, what, was, now })}</dd>}
        </div>
      ))}
    </dl>
  );
}
