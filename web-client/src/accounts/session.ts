import { createContext, use } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import type { Account } from "../api/accounts";
import { request } from "../api/http";

export const SignedIn = createContext<Account | null>(null);

/** Who is signed in. Every screen but those for signing in has someone. */
export function useAccount(): Account {
  const account = use(SignedIn);
  if (!account) throw new Error("useAccount was called outside the signed-in screens");
  return account;
}

/** A link's secret follows the #, which a browser sends to no server and so to no log. */
export function useLinkSecret(): string {
  return useLocationProperty(() => location.hash.slice(1));
}

/** Signs in through `path`, then loads the page asked for afresh, so that nothing of another account's remains. */
export async function enter(path: string, credentials: object): Promise<void> {
  await request("POST", path, credentials);
  location.replace(destination(location.href));
}

/** Where the sign-in page at `address` leads. Never to another site, whoever wrote the link. */
export function destination(address: string): string {
  const { origin, searchParams } = new URL(address);
  const next = searchParams.get("next") ?? "";
  return origin + (next.startsWith("/") ? next : "/");
}
