import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { cardKinds, type CardKind } from "../../api/board";
import { newId } from "../../api/ids";
import type { Category, Worksheet } from "../../api/worksheet";
import { Button } from "../../design/Button";
import { FormDialog } from "../../design/Dialog";
import { Select, TextField } from "../../design/fields";
import { ProblemNotice } from "../../design/Notice";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import type { Send } from "./Sending";

interface Props {
  /** Null for a new one. */
  existing: Worksheet["categories"][number] | null;
  send: Send;
  onClose: () => void;
}

export function CategoryDialog({ existing, send, onClose }: Props) {
  const [category] = useState(() => existing?.category ?? newId(8));
  const previous = existing && { name: existing.name, kind: existing.kind, types: existing.types };
  const [values, bind] = useFields<{ name: string; kind: CardKind | ""; types: string }>({
    name: existing?.name ?? "",
    kind: existing?.kind ?? "",
    types: existing?.types ?? "",
  });
  const change = (value: Category | null) => send({ type: "ChangeWorksheetCategory", category, previous, value });
  const removal = useMutation({ mutationFn: () => change(null), onSuccess: onClose });
  return (
    <FormDialog
      title={existing?.name ?? t("worksheet.addKind")}
      submitLabel={t("common.save")}
      onSubmit={() => change({ ...values, kind: values.kind || null })}
      onClose={onClose}
    >
      <TextField {...bind("name")} label={t("worksheet.category.name")} isRequired autoFocus />
      <Select
        {...bind("kind")}
        label={t("worksheet.category.kind")}
        options={[
          { value: "", label: t("board.allKinds") },
          ...cardKinds.map((value) => ({ value, label: t(`board.kind.${value}`) })),
        ]}
      />
      <TextField
        {...bind("types")}
        label={t("worksheet.category.types")}
        description={t("worksheet.category.typesHint")}
      />
      <ProblemNotice problem={removal.error} />
      {existing && (
        <div>
          <Button isPending={removal.isPending} onPress={() => removal.mutate()}>
            {t("worksheet.category.remove")}
          </Button>
        </div>
      )}
    </FormDialog>
  );
}
