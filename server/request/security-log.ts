import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { securityEvents } from "@/db/schema/security";
import type { SecurityEvent } from "@/lib/accounts/security-events";
import { log } from "../runtime/log";
import type { Context } from "./context";

/** Records an event about the account of an address, known or not. It goes to the server's log too, without the e-mail. */
export async function recordSecurityEvent(
  tx: Queryable,
  { now, clientAddress: address }: Pick<Context, "now" | "clientAddress">,
  kind: SecurityEvent,
  email: string,
  detail = "",
): Promise<void> {
  const userId = sql`(select ${users.id} from ${users} where ${users.email} = ${email} for key share)`;
  const [event] = await tx
    .insert(securityEvents)
    .values({ at: now, kind, userId, email, address, detail })
    .returning({ userId: securityEvents.userId });
  log.info({ kind, userId: event?.userId, address }, "security event");
}
