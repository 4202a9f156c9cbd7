import { redirect } from "next/navigation";
import { sameSitePath } from "@/lib/accounts/sign-in";
import { load } from "../_lib/api";

/** Where the visitor was going. One who is signed in already is sent straight there. */
export async function visitorsNextPath(query: URLSearchParams): Promise<string> {
  const next = sameSitePath(query.get("next"));
  if (await load((api) => api.account.me())) redirect(next);
  return next;
}
