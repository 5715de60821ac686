import { Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Popover,
  type MenuItemProps,
} from "react-aria-components";
import { Button } from "./Button";
import "./overlays.css";

/** Opens from `trigger`, a Button, or else from an ellipsis that `label` names. */
export function Menu({ label, trigger, children }: { label?: string; trigger?: ReactNode; children: ReactNode }) {
  return (
    <MenuTrigger>
      {trigger ?? (
        <Button variant="quiet" aria-label={label}>
          <Ellipsis />
        </Button>
      )}
      <Popover className="popover" placement="bottom end" offset={4}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

export function MenuItem({ danger, ...props }: MenuItemProps & { danger?: boolean }) {
  return <AriaMenuItem {...props} className={danger ? "menu-item danger" : "menu-item"} />;
}
