/** Why the server said no, over HTTP or the socket. */
export interface Refusal {
  code: string;
  detail: string;
  args?: Record<string, unknown>;
}

/** A failed request. `status` is 0 when no answer came. */
export class Problem extends Error implements Refusal {
  readonly code: string;
  readonly detail: string;
  readonly args: Record<string, unknown>;

  constructor(
    readonly status: number,
    refusal: Refusal,
  ) {
    super(refusal.detail);
    this.code = refusal.code;
    this.detail = refusal.detail;
    this.args = refusal.args ?? {};
  }
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === "object" && value !== null && "code" in value && "detail" in value;
}
