import { createContext, use } from "react";
import type { Account } from "../api/accounts";

export const SignedIn = createContext<Account | null>(null);

/** Who is signed in. Every screen but those for signing in has someone. */
export function useAccount(): Account {
  const account = use(SignedIn);
  if (!account) throw new Error("useAccount was called outside the signed-in screens");
  return account;
}
