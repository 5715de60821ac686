import type { WorksheetEvents } from "../../api/worksheet";
import { replaced, type Sentences } from "../../audit/history/telling";
import { t } from "../../i18n";

export const WORKSHEET_SENTENCES: Sentences<keyof WorksheetEvents> = {
  WorksheetCategoryChanged: [
    "periods",
    ({ previous, value }) => ({
      deed: t("worksheet.history.category", { how: previous ? (value ? "changed" : "removed") : "added" }),
      before: previous?.name,
      after: value?.name,
    }),
  ],
  WorksheetCellChanged: [
    "periods",
    (data, { row: name }) => {
      const field = data.category && name ? t("worksheet.requiredOf", { name }) : t(`worksheet.field.${data.field}`);
      return replaced(t("worksheet.history.cell", { field }), "", data);
    },
  ],
  WorksheetLineRemoved: [
    "periods",
    ({ previous }) => ({ deed: t("worksheet.history.removed"), before: Object.values(previous.fields).join(" · ") }),
  ],
  WorksheetCarried: ["periods", () => ({ deed: t("worksheet.history.carried") })],
};
