import { desc, inArray, or } from "drizzle-orm";
import { auditEntries } from "@/db/schema/audit";
import { containsText } from "@/db/search";
import { type AuditAction, auditActionTexts } from "@/lib/audit/actions";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { AdminContext } from "../request/context";

type AuditEntry = Omit<typeof auditEntries.$inferSelect, "at" | "actorId"> & { at: string };

/** Newest first. The search also reads the actions as the admin sees them. */
export async function listAudit({ db, locale }: AdminContext, { search, page }: ListInput): Promise<Page<AuditEntry>> {
  const { id, at, actorName, action, subject, details } = auditEntries;
  const actions = (Object.entries(auditActionTexts[locale]) as [AuditAction, string][])
    .filter(([, text]) => text.toLowerCase().includes(search.toLowerCase()))
    .map(([name]) => name);
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select({ id, at, actorName, action, subject, details })
    .from(auditEntries)
    .where(search ? or(containsText(search, actorName, subject), inArray(action, actions)) : undefined)
    .orderBy(desc(id))
    .limit(limit)
    .offset(offset);
  return toPage(
    rows.map((row) => ({ ...row, at: row.at.toISOString() })),
    page,
  );
}
