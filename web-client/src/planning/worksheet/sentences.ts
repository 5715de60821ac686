import type { WorksheetEvents } from "../../api/worksheet";
import { replaced, type Sentences } from "../../audit/history/telling";
import { t } from "../../i18n";

export const WORKSHEET_SENTENCES: Sentences<keyof WorksheetEvents> = {
  WorksheetCategoryChanged: [
    "periods",
    ({ previous, value }) =>
      replaced(t("worksheet.history.category"), "", { previous: previous?.name ?? "", value: value?.name ?? "" }),
  ],
  WorksheetCellChanged: [
    "periods",
    (data) => replaced(t("worksheet.history.cell", { field: t(`worksheet.field.${data.field}`) }), "", data),
  ],
  WorksheetLineRemoved: [
    "periods",
    ({ previous }) => ({ deed: t("worksheet.history.removed"), before: Object.values(previous.fields).join(" · ") }),
  ],
  WorksheetCarried: ["periods", () => ({ deed: t("worksheet.history.carried") })],
};
