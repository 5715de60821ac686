import { lazy, Suspense, type ComponentProps, type ComponentType } from "react";
import { Loading, Notice } from "../../design/Notice";
import { t } from "../../i18n";
import type { HistoryPanel } from "./HistoryPanel";

type Props = ComponentProps<typeof HistoryPanel>;

/** With no network the code cannot come. That must not take away the form, in which work goes on. */
const Missing = () => <Notice tone="warn">{t("common.crashedText")}</Notice>;

const Panel = lazy<ComponentType<Props>>(() =>
  import("./HistoryPanel").then(
    (loaded) => ({ default: loaded.HistoryPanel }),
    () => ({ default: Missing }),
  ),
);

/** The panel has a sentence for every kind of event, so the editor fetches it only when it is opened. */
export function LazyHistoryPanel(props: Props) {
  return (
    <Suspense fallback={<Loading />}>
      <Panel {...props} />
    </Suspense>
  );
}
