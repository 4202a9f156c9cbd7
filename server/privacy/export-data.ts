import { eq } from "drizzle-orm";
import { sessions, users } from "@/db/schema/accounts";
import { auditEntries } from "@/db/schema/audit";
import { apiKeys } from "@/db/schema/integrations";
import { securityEvents } from "@/db/schema/security";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { readMe } from "../accounts/profile";
import { exportConfigurations } from "../configurations/personal-data";
import { contactsOfAccount, exportContacts } from "../customers/personal-data";
import { exportQuotesWhere } from "../quotes/personal-data";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { quotesOfPerson } from "./account-quotes";

/** All that is kept about the user, for the LGPD's right of access. No hash or session id is in it. */
export async function exportMyData(ctx: UserContext): Promise<ServedFile> {
  const { db, actor, now } = ctx;
  await limitRate(ctx, "file");
  const [dates] = await db
    .select({ createdAt: users.createdAt, emailVerifiedAt: users.emailVerifiedAt })
    .from(users)
    .where(eq(users.id, actor.id));
  const { at, action, subject } = auditEntries;
  const data = {
    format: 1,
    exportedAt: now,
    profile: { ...(await readMe(ctx)), ...dates },
    sessions: await db
      .select({
        createdAt: sessions.createdAt,
        expiresAt: sessions.expiresAt,
        address: sessions.address,
        device: sessions.device,
      })
      .from(sessions)
      .where(eq(sessions.userId, actor.id)),
    apiKeys: await db
      .select({ name: apiKeys.name, createdAt: apiKeys.createdAt, lastUsedAt: apiKeys.lastUsedAt })
      .from(apiKeys)
      .where(eq(apiKeys.userId, actor.id)),
    securityEvents: await db
      .select({ at: securityEvents.at, kind: securityEvents.kind, address: securityEvents.address })
      .from(securityEvents)
      .where(eq(securityEvents.userId, actor.id))
      .orderBy(securityEvents.id),
    configurations: await exportConfigurations(db, actor),
    quotes: await exportQuotesWhere(db, quotesOfPerson(db, actor)),
    sellersRecords: await exportContacts(db, contactsOfAccount(actor)),
    staffActions: await db
      .select({ at, action, subject })
      .from(auditEntries)
      .where(eq(auditEntries.actorId, actor.id))
      .orderBy(auditEntries.id),
  };
  return servedFile("fuso-account", "json", Buffer.from(JSON.stringify(data, null, 2)));
}
