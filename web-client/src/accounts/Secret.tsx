import { useRef } from "react";
import { CopyButton } from "../design/CopyButton";

/** A token or link that is shown once, ready to copy. */
export function Secret({ label, value }: { label: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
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
      <CopyButton from={input} />
    </div>
  );
}
