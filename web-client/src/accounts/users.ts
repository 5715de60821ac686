import type { Account } from "../api/accounts";
import { request, sessionPath } from "../api/http";
import { refresh } from "../api/queries";

export const usersPath = "/api/users";

export interface ResetLink {
  path: string;
  expires: string;
}

const pathOf = ({ username }: Account) => `${usersPath}/${encodeURIComponent(username)}`;

export async function addUser(user: Pick<Account, "username" | "name" | "administrator"> & { password: string }) {
  await request("POST", usersPath, user);
  await refresh(usersPath);
}

export async function changeUser(user: Account, change: Partial<Pick<Account, "name" | "administrator" | "disabled">>) {
  await request("PATCH", pathOf(user), change);
  await Promise.all([refresh(usersPath), refresh(sessionPath)]);
}

export function makeResetLink(user: Account): Promise<ResetLink> {
  return request("POST", `${pathOf(user)}/reset`);
}
