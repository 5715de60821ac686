import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Form as AriaForm } from "react-aria-components";
import { t } from "../i18n";
import { Button } from "./Button";
import { ProblemNotice } from "./Notice";

export interface FormProps {
  submitLabel: string;
  onSubmit: () => Promise<unknown>;
  onCancel?: () => void;
  danger?: boolean;
  children?: ReactNode;
}

/** Submits once at a time. A refusal is shown above the button, and the fields keep what was typed. */
export function Form({ submitLabel, onSubmit, onCancel, danger, children }: FormProps) {
  const submission = useMutation({ mutationFn: onSubmit });
  return (
    <AriaForm
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!submission.isPending) submission.mutate();
      }}
    >
      {children}
      <ProblemNotice problem={submission.error} />
      <div className="cluster form-actions">
        {onCancel && <Button onPress={onCancel}>{t("common.cancel")}</Button>}
        <Button type="submit" variant={danger ? "danger" : "primary"} isPending={submission.isPending}>
          {submitLabel}
        </Button>
      </div>
    </AriaForm>
  );
}
