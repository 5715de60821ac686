import { sendCommand, type Command } from "./commands";
import { Problem } from "./problem";

/**
 * Sends one command for each field that differs from `seen`, and keeps `seen` up to date. After a clash has been
 * shown, `seen` holds the colleague's value, so saving again is a choice to replace it.
 */
export async function sendReplacements<Field extends string>(
  incident: string,
  seen: Record<Field, string>,
  values: Record<Field, string>,
  command: (field: Field, previous: string, value: string) => Command,
): Promise<void> {
  for (const field of Object.keys(values) as Field[]) {
    if (values[field] === seen[field]) continue;
    try {
      await sendCommand(incident, command(field, seen[field], values[field]));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.code === "clash") {
        seen[field] = String(error.args.current);
        throw new Problem(error.status, {
          code: "clash-in-form",
          detail: error.detail,
          args: { ...error.args, field },
        });
      }
      if (error.code !== "unchanged") throw error;
    }
    seen[field] = values[field];
  }
}
