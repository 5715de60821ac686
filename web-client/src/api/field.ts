import type { Content } from "../content/content";
import type { Actor } from "./accounts";
import type { Role } from "./incident";
import type { Heading, Location, Receipt } from "./list";

/** An approved revision as the field has it. Whatever is empty is left out of its content. */
export interface FieldSheet {
  revision: number;
  issued: string;
  heading: Heading;
  content: { [Part in "fields" | "texts" | "tables"]: Partial<Content[Part]> };
  approvers: { role: Role; name: string }[];
  /** The paths at which a masked number differs from the revision before. */
  maskedChanges: string[];
}

export interface FieldView {
  heading: Heading;
  location: Location;
  revision: number;
  withdrawn: boolean;
  /** The incident takes no more corrections or receipts. */
  closed: boolean;
  /** The last few, newest first. */
  sheets: FieldSheet[];
  numbers: string[];
  receipts: Pick<Receipt, "means" | "name" | "time">[];
}

export interface FieldLink {
  address: string;
  expires: string;
}

/** A field link or a display, as planners see it. */
export interface Grant {
  id: string;
  kind: "field" | "display";
  period: string | null;
  location: Location | null;
  name: string;
  phones: boolean;
  issuedBy: Actor;
  created: string;
  expires: string;
  revoked: { by: Actor; time: string } | null;
}

export interface Grants {
  /** Where a link issued now would lead. */
  address: string;
  grants: Grant[];
}
