import { useState, type KeyboardEvent, type ReactNode } from "react";
import { newId } from "../../api/ids";
import { TextField } from "../../design/fields";
import { Form } from "../../design/Form";

interface Props {
  label: string;
  submitLabel: string;
  /** `id` stays the same for as long as the text does, so that sending it again cannot say it twice. */
  onSend: (text: string, id: string) => Promise<unknown>;
  onDone: () => void;
  children?: ReactNode;
}

/** A few words. Enter sends them, Shift+Enter starts a line, and Esc gives up. */
export function RemarkForm({ label, submitLabel, onSend, onDone, children }: Props) {
  const [{ text, id }, setRemark] = useState({ text: "", id: "" });
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape") onDone();
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  }
  return (
    <Form submitLabel={submitLabel} onSubmit={() => onSend(text, id).then(onDone)} onCancel={onDone}>
      {children}
      <TextField
        label={label}
        value={text}
        onChange={(typed) => setRemark({ text: typed, id: newId() })}
        onKeyDown={onKeyDown}
        multiline
        isRequired
        autoFocus
      />
    </Form>
  );
}
