import { createContext, use } from "react";
import { unbroken } from "../unbroken";
import { stretches } from "./calls";

export const Numbers = createContext<readonly string[]>([]);

/** Text in which each phone number is tapped to call. */
export function Callable({ text, emergency }: { text: string; emergency?: boolean }) {
  return stretches(text, use(Numbers), emergency).map((stretch, index) =>
    stretch.dial ? (
      <a key={index} href={`tel:${stretch.dial}`}>
        {stretch.text}
      </a>
    ) : (
      unbroken(stretch.text)
    ),
  );
}
