/** What follows the `#` of a field link. */
export interface Scanned {
  token: string;
  /** The revision on the sheet whose code this is. */
  revision: number | null;
}

export function scanned(hash: string): Scanned {
  const [, token = "", revision] = /^#([\w-]+)(?:\.([1-9]\d*))?/.exec(hash) ?? [];
  return { token, revision: revision === undefined ? null : Number(revision) };
}
