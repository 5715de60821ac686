import { ChevronDown } from "lucide-react";
import { memo, useEffect } from "react";
import { navigate } from "wouter/use-browser-location";
import { pagePath, type ListAddress } from "../api/paths";
import { StatusBadge } from "../design/Badge";
import { Button } from "../design/Button";
import { Menu, MenuItem } from "../design/Menu";
import { listName } from "../i18n/names";
import type { ListLabel } from "./useListLabels";

const STEPS: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };

/** The list's name, which opens the period's other lists. Alt+PageUp and Alt+PageDown turn them like sheets. */
export const ListSwitcher = memo(function ListSwitcher({
  name,
  address,
  lists,
}: {
  name: string;
  address: ListAddress;
  lists: readonly ListLabel[];
}) {
  const { incident, period, list } = address;
  useEffect(() => {
    const turn = (event: KeyboardEvent) => {
      const step = event.altKey ? STEPS[event.key] : undefined;
      const next = step && lists[lists.findIndex((each) => each.list === list) + step];
      if (!next) return;
      event.preventDefault();
      navigate(pagePath(incident, period, next.list));
    };
    addEventListener("keydown", turn);
    return () => removeEventListener("keydown", turn);
  }, [incident, period, list, lists]);

  const trigger = (
    <Button variant="quiet" className="list-switcher">
      <span>{name}</span>
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {lists.map((each) => (
        <MenuItem key={each.list} href={pagePath(incident, period, each.list)} textValue={listName(each)}>
          <span className={each.list === list ? "switch-to current" : "switch-to"}>{listName(each)}</span>
          <StatusBadge {...each} />
        </MenuItem>
      ))}
    </Menu>
  );
});
