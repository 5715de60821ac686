import { useState } from "react";

/** Gives the props that bind a field to one of a form's values. */
export type Bind<Values> = <Name extends keyof Values>(
  name: Name,
) => { value: Values[Name]; onChange: (value: Values[Name]) => void };

export function useFields<Values extends object>(initial: Values | (() => Values)): [Values, Bind<Values>] {
  const [values, setValues] = useState(initial);
  return [
    values,
    (name) => ({ value: values[name], onChange: (value) => setValues((others) => ({ ...others, [name]: value })) }),
  ];
}
