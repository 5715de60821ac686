import { RefreshCw } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import type { ListAddress } from "../../api/paths";
import { Button } from "../../design/Button";
import { t } from "../../i18n";

const UpdateDialog = lazy(() => import("../../planning/facts/UpdateDialog"));

/** Brings this one list in step with its sources. */
export function UpdateButton({ address }: { address: ListAddress }) {
  const [open, setOpen] = useState(false);

  return (
    <div>
      <Button onPress={() => setOpen(true)}>
        <RefreshCw />
        {t("facts.update.review")}
      </Button>
      <Suspense>{open && <UpdateDialog {...address} onClose={() => setOpen(false)} />}</Suspense>
    </div>
  );
}
