import { useEffect } from "react";
import { useSearch } from "wouter/use-browser-location";
import { pagePath, type ListAddress } from "../../api/paths";
import { focusField } from "./navigation";

/** The address of a field, named by itself or as `table/row/column`. With `attachment`, it is on that row's 204a. */
export function fieldLink(
  { incident, period, list, attachment }: ListAddress & { attachment?: string },
  field: string,
): string {
  const sheet = attachment === undefined ? "" : `/attachments/${attachment}`;
  return `${pagePath(incident, period, list)}${sheet}?${new URLSearchParams({ field }).toString()}`;
}

/** Puts the focus in the field that the page's address names. */
export function useLinkedField(): void {
  const field = new URLSearchParams(useSearch()).get("field");
  useEffect(() => {
    if (field) focusField(field);
  }, [field]);
}
