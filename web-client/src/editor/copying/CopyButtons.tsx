import { Copy } from "lucide-react";
import { memo } from "react";
import type { Block } from "../../api/comments";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { COPYABLE, type Copyable } from "./copyable";

interface Props {
  onCopy: (block: Copyable) => void;
}

/** In the corner of a block that can be copied. */
export const CopyBlockButton = memo(function CopyBlockButton({ block, onCopy }: Props & { block: Block }) {
  const copyable = COPYABLE.find((each) => each === block);
  return (
    copyable && (
      <Button
        excludeFromTabOrder
        aria-label={t("copying.title", { block: t(`comments.block.${block}`) })}
        onPress={() => onCopy(copyable)}
      >
        <Copy />
      </Button>
    )
  );
});

export const CopyMenu = memo(function CopyMenu({ onCopy }: Props) {
  const trigger = (
    <Button>
      <Copy />
      {t("copying.menu")}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {COPYABLE.map((block) => (
        <MenuItem key={block} onAction={() => onCopy(block)}>
          {t(`comments.block.${block}`)}
        </MenuItem>
      ))}
    </Menu>
  );
});
