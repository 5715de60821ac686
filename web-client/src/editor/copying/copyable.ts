/** The blocks that can be copied to other lists. */
export const COPYABLE = ["workAssignment", "specialInstructions", "communications"] as const;
export type Copyable = (typeof COPYABLE)[number];
