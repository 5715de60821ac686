import type { ReactNode } from "react";
import { Checkbox } from "./fields";
import "./checklist.css";

interface Props {
  legend: string;
  /** The label of the box that ticks every item. */
  all: string;
  items: readonly { key: string; label: ReactNode }[];
  ticked: readonly string[];
  onChange: (keys: string[], ticked: boolean) => void;
  /** Whether the labels are short enough to stand in columns. */
  columns?: boolean;
}

/** Boxes to tick, under one that ticks them all. */
export function Checklist({ legend, all, items, ticked, onChange, columns }: Props) {
  const keys = items.map(({ key }) => key);
  return (
    <fieldset className="checklist">
      <legend>{legend}</legend>
      {items.length > 1 && (
        <Checkbox checked={keys.every((key) => ticked.includes(key))} onChange={(on) => onChange(keys, on)}>
          {all}
        </Checkbox>
      )}
      <div className={columns ? "items columns" : "items"}>
        {items.map(({ key, label }) => (
          <Checkbox key={key} checked={ticked.includes(key)} onChange={(on) => onChange([key], on)}>
            {label}
          </Checkbox>
        ))}
      </div>
    </fieldset>
  );
}

/** The set with these keys in it, or without them. */
export function toggled(set: Iterable<string>, keys: readonly string[], on: boolean): ReadonlySet<string> {
  return new Set(on ? [...set, ...keys] : [...set].filter((key) => !keys.includes(key)));
}
