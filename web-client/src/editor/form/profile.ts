import { createContext } from "react";
import type { WallTime } from "../../time/format";
import fema from "./profiles/fema.json";
import brazil from "./profiles/sci-br.json";
import mexico from "./profiles/sci-mx.json";
import uscg from "./profiles/uscg.json";

/** What only some forms have. */
interface Variations {
  agency?: string;
  /** Block 2 gives the day and the time apart. */
  timeFrom?: string;
  timeTo?: string;
  /** For a date with its month in letters. */
  months?: string[];
  romanBranch?: boolean;
  capitalLocation?: boolean;
  /** The heading of block 4's first column, where the block's title stands above its table. */
  personnelPost?: string;
  /** The heading of block 5's column of 204a ticks. */
  attachment?: string;
  emergencies?: { title: string; medical: string; evacuation: string; other: string };
  /** Numbered blocks for approvals, each with the roles that sign there. */
  approvals?: { title: string; roles: string[] }[];
  /** The last block is numbered, and says when the form was complete. */
  completedAt?: string;
  privacyAct?: boolean;
}

/** A form as data. Its printed labels are in the form's own language, whatever the language of the screen. */
export type Labels = Omit<typeof fema, keyof Variations> & Variations;

const profiles: Readonly<Record<string, Labels>> = { fema, uscg, "sci-br": brazil, "sci-mx": mexico };

export function labelsOf(form: string): Labels {
  return profiles[form] ?? fema;
}

export const FormLabels = createContext<Labels>(fema);

/** `2026-07-14` as the form writes it. */
export function formDay({ dayPattern, months }: Labels, day: string): string {
  const [yyyy = "", mm = "", dd = ""] = day.split("-");
  const parts: Partial<Record<string, string>> = { yyyy, yy: yyyy.slice(2), mm, mon: months?.[+mm - 1], dd };
  return dayPattern.replace(/\{(\w+)\}/g, (_, part: string) => parts[part] ?? "");
}

export function formMoment(labels: Labels, { day, time }: WallTime): string {
  return `${formDay(labels, day)} ${labels.timePattern.replace("{time}", time)}`;
}

const TENS = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
const UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

/** A Branch as it prints. */
export function formBranch({ romanBranch }: Labels, typed: string): string {
  if (!romanBranch || !/^[1-9]\d?$/.test(typed)) return typed;
  return [TENS[Math.floor(+typed / 10)], UNITS[+typed % 10]].join("");
}

/** The roles that a list waits for, grouped so that one signature from each group will do. */
export function seatsOf<Role extends string>({ approvals }: Labels, awaiting: readonly Role[]): Role[][] {
  const seats = approvals?.map(({ roles }) => awaiting.filter((role) => roles.includes(role))) ?? [[...awaiting]];
  return seats.filter((seat) => seat.length > 0);
}
