import { X } from "lucide-react";
import { memo, useEffect, useState } from "react";
import { Button } from "../../design/Button";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import "./undo.css";

interface Word {
  readonly text: string;
  /** What did not go as asked. It keeps the word on screen until it is dismissed. */
  readonly warnings: readonly string[];
}

const SHOWN_MS = 5_000;
const listeners = new Set<(word: Word) => void>();

/** Says what an undo or a paste did, since it may reach further than the eye. */
export function toast(text: string, warnings: readonly string[] = []): void {
  for (const listener of listeners) listener({ text, warnings });
}

export const Toast = memo(function Toast() {
  const [word, show] = useState<Word | null>(null);
  useEffect(() => {
    listeners.add(show);
    return () => void listeners.delete(show);
  }, []);
  useEffect(() => {
    if (word === null || word.warnings.length > 0) return;
    const timer = setTimeout(() => show(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [word]);

  const warns = word !== null && word.warnings.length > 0;
  const dismiss = (
    <Button variant="quiet" aria-label={t("common.close")} preventFocusOnPress onPress={() => show(null)}>
      <X />
    </Button>
  );
  return (
    <div className="toast" aria-live="polite" data-passing={warns ? undefined : ""}>
      {word && (
        <Notice tone={warns ? "warn" : "neutral"} action={warns && dismiss}>
          {[word.text, ...word.warnings].filter(Boolean).map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Notice>
      )}
    </div>
  );
});
