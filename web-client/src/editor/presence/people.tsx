import { memo, type CSSProperties } from "react";
import { locale, t } from "../../i18n";
import type { Peer } from "../../live";
import "./presence.css";

export type Colleague = Pick<Peer, "account" | "name">;

/** Each keeps 4.5:1 against white lettering, and stands out on a light or a dark page. */
const COLOURS = ["#b4237a", "#0b7285", "#a34e00", "#6f42c1", "#2b7a3b", "#c2302b", "#1769aa", "#6b6b00"];

/** The same on every screen, so that "the green one" means something across the room. */
export function colourOf(account: string): string {
  let hash = 0;
  for (let i = 0; i < account.length; i++) hash = (hash * 31 + account.charCodeAt(i)) % 9973;
  return COLOURS[hash % COLOURS.length] ?? "";
}

export function tint({ account }: Colleague): CSSProperties {
  return { "--peer": colourOf(account) } as CSSProperties;
}

export function namesOf(colleagues: readonly Colleague[]): string {
  return new Intl.ListFormat(locale).format(colleagues.map(({ name }) => name));
}

const initialsOf = (name: string) => (name.match(/(?<!\S)\S/gu) ?? []).slice(0, 2).join("").toUpperCase();
const SHOWN = 5;

/** Who has this list open. Somebody with two tabs shows once. */
export const Faces = memo(function Faces({ colleagues }: { colleagues: readonly Colleague[] }) {
  const people = [...new Map(colleagues.map((each) => [each.account, each])).values()];
  if (people.length === 0) return null;
  return (
    <span className="faces" role="img" aria-label={t("editor.alsoHere", { names: namesOf(people) })}>
      {people.slice(0, SHOWN).map((person) => (
        <span key={person.account} className="face" style={tint(person)} title={person.name}>
          {initialsOf(person.name)}
        </span>
      ))}
      {people.length > SHOWN && (
        <span className="face" title={namesOf(people.slice(SHOWN))}>
          +{people.length - SHOWN}
        </span>
      )}
    </span>
  );
});
