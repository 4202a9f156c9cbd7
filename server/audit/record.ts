import type { Queryable } from "@/db/client";
import { auditEntries } from "@/db/schema/audit";
import type { AuditAction, AuditDetails } from "@/lib/audit/actions";
import type { Actor } from "../request/context";

/** Any signed-in context is one. No actor stands for the command line. */
export interface AuditContext {
  now: Date;
  actor?: Pick<Actor, "id" | "name"> | null;
}

/** Call it in the transaction of the change. `subject` names what changed as people know it: a quote's number, a version. */
export async function recordAudit(
  tx: Queryable,
  { now, actor }: AuditContext,
  action: AuditAction,
  subject: string,
  details: AuditDetails = {},
): Promise<void> {
  await tx
    .insert(auditEntries)
    .values({ at: now, actorId: actor?.id, actorName: actor?.name, action, subject, details });
}
