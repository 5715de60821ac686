import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "../design/Button";
import { t } from "../i18n";

/** A token or link that is shown once, ready to copy. */
export function Secret({ label, value }: { label: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  function copy() {
    input.current?.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- A plain http origin has no clipboard API.
    setCopied(document.execCommand("copy"));
  }
  return (
    <div className="secret">
      <input
        ref={input}
        className="input"
        aria-label={label}
        value={value}
        readOnly
        onFocus={(event) => event.target.select()}
      />
      <Button onPress={copy}>
        {copied ? <Check /> : <Copy />}
        {t(copied ? "accounts.copied" : "accounts.copy")}
      </Button>
    </div>
  );
}
