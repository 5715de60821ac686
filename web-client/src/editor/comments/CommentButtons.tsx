import { MessageSquare, MessageSquarePlus } from "lucide-react";
import { memo } from "react";
import type { Block } from "../../api/comments";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import type { Comments } from "./useComments";

/** In a block's corner: the way to its open comments, and to a new one. */
export const CommentButtons = memo(function CommentButtons({
  block,
  comments: { all, writes, setDraft },
}: {
  block: Block;
  comments: Comments;
}) {
  const name = t(`comments.block.${block}`);
  const count = all.filter((each) => each.block === block && !each.resolved).length;
  const goToThem = () =>
    document.querySelector<HTMLElement>(`.thread[data-on="${block}"]:not([data-resolved])`)?.focus();
  return (
    <>
      {writes && (
        <Button
          excludeFromTabOrder
          aria-label={t("comments.addOn", { block: name })}
          onPress={({ target }) => setDraft({ block, from: target })}
        >
          <MessageSquarePlus />
        </Button>
      )}
      {count > 0 && (
        <Button
          excludeFromTabOrder
          className="commented"
          aria-label={t("comments.openOn", { count, block: name })}
          onPress={goToThem}
        >
          <MessageSquare />
          {count}
        </Button>
      )}
    </>
  );
});
