import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import type { Role } from "@/lib/accounts/roles";
import type { Context } from "../request/context";
import { endKeys } from "./api-keys";
import { createUser } from "./create-user";
import { endSessions } from "./sessions";
import { revokeLinks } from "./tokens";

interface Claim {
  name: string;
  email: string;
  passwordHash: string;
  role: Role;
}

/** Gives the holder of a link the account of an address, new or not. Whoever signed up with it before loses access. */
export async function claimAccount(tx: Transaction, ctx: Context, claim: Claim): Promise<string> {
  const values = { ...claim, emailVerifiedAt: ctx.now };
  const [existing] = await tx
    .update(users)
    .set({ ...values, locale: ctx.locale, disabledAt: null })
    .where(eq(users.email, claim.email))
    .returning({ id: users.id });
  if (existing) {
    await endSessions(tx, existing.id);
    await endKeys(tx, existing.id);
  }
  await revokeLinks(tx, claim.email);
  return existing?.id ?? createUser(tx, ctx, values);
}
