import type { Actor } from "./accounts";

/** Blocks 3 to 9. */
export const BLOCKS = [
  "location",
  "personnel",
  "resources",
  "workAssignment",
  "specialInstructions",
  "communications",
  "preparer",
] as const;
export type Block = (typeof BLOCKS)[number];

export interface Comment {
  comment: string;
  block: Block;
  remarks: { by: Actor; time: string; text: string }[];
  resolved: { by: Actor; time: string } | null;
}

export type CommentCommand = { comment: string } & (
  | { type: "AddComment"; block: Block; text: string }
  | { type: "AnswerComment"; text: string }
  | { type: "ResolveComment" | "ReopenComment" }
);
