import { eq } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { auditEntries } from "@/db/schema/audit";
import { outbox } from "@/db/schema/mail";
import { isStaff } from "@/lib/accounts/roles";
import { keepAnAdmin, lockAdmins } from "../accounts/admins";
import { confirmIdentity, type Identity } from "../accounts/confirm-password";
import { revokeLinks } from "../accounts/tokens";
import { recordAudit } from "../audit/record";
import { contactsOfAccount, eraseContacts } from "../customers/personal-data";
import { detachQuotes } from "../quotes/personal-data";
import type { UserContext } from "../request/context";
import { quotesOfPerson } from "./account-quotes";

/** Sessions, security events, configurations and share links go with the user's row. */
export async function deleteAccount(ctx: UserContext, input: Identity): Promise<void> {
  const { db, actor, locale } = ctx;
  await confirmIdentity(ctx, input);
  await db.transaction(async (tx) => {
    keepAnAdmin(await lockAdmins(tx), actor.id, locale);
    // Holds back a request made at this moment, which would otherwise stay behind with no owner.
    await tx.select({ id: users.id }).from(users).where(eq(users.id, actor.id)).for("update");
    await detachQuotes(tx, quotesOfPerson(tx, actor));
    await eraseContacts(tx, contactsOfAccount(actor));
    await tx.delete(outbox).where(eq(outbox.recipient, actor.email));
    // An invitation stays: it was sent to the owner of the mailbox, who may be somebody else.
    for (const purpose of ["verify", "reset", "changeEmail"] as const) await revokeLinks(tx, actor.email, purpose);
    if (isStaff(actor.role)) await recordAudit(tx, ctx, "person.deleted", "");
    else await tx.update(auditEntries).set({ subject: "" }).where(eq(auditEntries.subject, actor.email));
    await tx.delete(users).where(eq(users.id, actor.id));
  });
}
