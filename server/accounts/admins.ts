import { and, eq, isNull, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { Locale } from "@/lib/i18n";
import { Refusal } from "../request/refusal";

export async function activeAdminIds(db: Queryable): Promise<string[]> {
  const admins = await db
    .select({ id: users.id })
    .from(users)
    .where(and(eq(users.role, "admin"), isNull(users.disabledAt)));
  return admins.map(({ id }) => id);
}

/** Changes to who is an admin take turns, so that two admins cannot each remove the other. */
export async function lockAdmins(tx: Transaction): Promise<string[]> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fuso admins'))`);
  return activeAdminIds(tx);
}

export function keepAnAdmin(adminIds: string[], leavingId: string, locale: Locale): void {
  if (adminIds.length === 1 && adminIds[0] === leavingId) throw new Refusal("conflict", accountTexts[locale].lastAdmin);
}
