import { isEditing, type Incident, type Role } from "../../api/incident";
import type { Signature, Standing } from "../../api/list";

export type Signing = "submit" | "initial" | "approve" | "countersign";
export type Decision = Signing | "return" | "discard" | "withdraw" | "restore";

type Signer = Pick<Incident, "roles" | "may" | "approvers" | "initiallers" | "status">;

/** The roles in which this person can give that signature now. */
export function rolesFor(signing: Signing, signer: Signer, account: string, standing: Standing): Role[] {
  if (signer.status !== "open") return [];
  const { status, signatures, awaiting, checks } = standing;
  const unsigned = (kind: Signature["kind"], role: Role) =>
    !signatures.some((each) => each.kind === kind && each.role === role && each.by.id === account);
  const outdated = checks.some(({ code }) => code === "heading-changed");
  return signer.roles.filter(
    (role) =>
      ({
        submit: (status === "draft" || outdated) && signer.may.includes("edit") && isEditing(role),
        initial: status === "submitted" && signer.initiallers.includes(role) && unsigned("initialled", role),
        approve: status === "submitted" && awaiting.includes(role),
        countersign: status === "approved" && signer.approvers.includes(role) && unsigned("approved", role),
      })[signing],
  );
}

/** What this person may decide about the list now, the most likely first. The server has the last word. */
export function decisionsFor(signer: Signer, account: string, standing: Standing): Decision[] {
  if (signer.status !== "open") return [];
  const { status, revision } = standing;
  const edits = signer.may.includes("edit");
  const approves = signer.roles.some((role) => signer.approvers.includes(role));
  const withdraws = revision > 0 ? approves : edits;
  const signs = (signing: Signing) => rolesFor(signing, signer, account, standing).length > 0;
  const open: Record<Decision, boolean> = {
    submit: signs("submit"),
    approve: signs("approve"),
    initial: signs("initial"),
    restore: status === "withdrawn" && withdraws,
    return: status === "submitted" && approves,
    countersign: signs("countersign"),
    discard: revision > 0 && (status === "draft" || status === "submitted") && edits,
    withdraw: status !== "withdrawn" && withdraws,
  };
  return (Object.keys(open) as Decision[]).filter((decision) => open[decision]);
}

export function isSigning(decision: Decision): decision is Signing {
  return ["submit", "initial", "approve", "countersign"].includes(decision);
}

const RECORDERS: readonly Role[] = ["PSC", "DOCL"];

/** Whether this person can record an approval that was given on paper or by radio. */
export function mayRecord(signer: Signer, { status, awaiting }: Standing): boolean {
  const records = signer.status === "open" && signer.roles.some((role) => RECORDERS.includes(role));
  return records && status === "submitted" && awaiting.length > 0;
}
