import { sendCommand, type Command } from "./commands";
import { isRefusal, Problem } from "./problem";

/**
 * Saves a dialog with one command for each field that differs from `seen`. If one is refused, those before it are taken
 * back, so that no channel is left half retuned.
 *
 * `seen` is kept up to date. After a clash it holds the colleague's value, so saving again is a choice to replace it.
 */
export async function sendReplacements<Field extends string>(
  incident: string,
  seen: Record<Field, string>,
  values: Record<Field, string>,
  command: (field: Field, previous: string, value: string) => Command,
  send: (incident: string, command: Command) => Promise<unknown> = sendCommand,
): Promise<void> {
  /** False if the field held the value already. */
  async function replace(field: Field, value: string): Promise<boolean> {
    const changed = await send(incident, command(field, seen[field], value)).then(() => true, orUnchanged);
    seen[field] = value;
    return changed;
  }

  const saved: [field: Field, was: string][] = [];
  for (const field of Object.keys(values) as Field[]) {
    const was = seen[field];
    try {
      if (values[field] !== was && (await replace(field, values[field]))) saved.unshift([field, was]);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      // With no answer this field may be saved too, and taking back the others would leave just it.
      if (saved.length > 0 && (problem.status === 0 || problem.status >= 500)) throw partlySaved();
      for (const earlier of saved) await replace(...earlier).catch(() => Promise.reject(partlySaved()));
      if (problem.code !== "clash") throw problem;
      seen[field] = String(problem.args.current);
      const { status, detail, args } = problem;
      throw new Problem(status, { code: "clash-in-form", detail, args: { ...args, field } });
    }
  }
}

function orUnchanged(problem: unknown): false {
  if (isRefusal(problem) && problem.code === "unchanged") return false;
  throw problem;
}

const partlySaved = () => new Problem(0, { code: "partly-saved", detail: "" });
