import { MessageSquare } from "lucide-react";
import type { Standing } from "../../api/list";
import { Badge } from "../../design/Badge";
import { t } from "../../i18n";

/** Says that a list has comments which nobody has resolved. */
export function OpenComments({ comments: { open } }: Pick<Standing, "comments">) {
  return (
    open > 0 && (
      <Badge tone="warn">
        <MessageSquare />
        {t("comments.open", { count: open })}
      </Badge>
    )
  );
}
