import { lte, type SQL, sql } from "drizzle-orm";
import { sessions } from "@/db/schema/accounts";
import { securitySettings } from "@/db/schema/security";

/** The sessions that have reached their end, or the admin's idle limit. */
export function isSessionOver(now: Date): SQL {
  const idleLimit = sql`(select make_interval(mins => ${securitySettings.idleMinutes}) from ${securitySettings})`;
  const isIdle = sql`${sessions.lastSeenAt} + ${idleLimit} < ${now.toISOString()}::timestamptz`;
  return sql`(${lte(sessions.expiresAt, now)} or (${isIdle}) is true)`;
}
