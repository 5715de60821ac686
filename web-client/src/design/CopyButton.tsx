import { Check, Copy } from "lucide-react";
import { useState, type RefObject } from "react";
import { t } from "../i18n";
import { Button } from "./Button";

/** Copies what a field holds. */
export function CopyButton({ from }: { from: RefObject<HTMLInputElement | HTMLTextAreaElement | null> }) {
  const [copied, setCopied] = useState(false);
  function copy() {
    from.current?.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- A plain http origin has no clipboard API.
    setCopied(document.execCommand("copy"));
  }
  return (
    <Button onPress={copy}>
      {copied ? <Check /> : <Copy />}
      {t(copied ? "common.copied" : "common.copy")}
    </Button>
  );
}
