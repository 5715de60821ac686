import { createContext } from "react";
import fema from "./fema.json";

/** A form's printed labels. They are in the form's own language, whatever the language of the screen. */
export type Labels = typeof fema;

const profiles: Partial<Record<string, Labels>> = { fema };

export function labelsOf(form: string): Labels {
  return profiles[form] ?? fema;
}

export const FormLabels = createContext<Labels>(fema);
