import { desc, inArray, or } from "drizzle-orm";
import { securityEvents } from "@/db/schema/security";
import { containsText } from "@/db/search";
import { type SecurityEvent, securityEventTexts } from "@/lib/accounts/security-events";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { AdminContext } from "../request/context";

type Entry = Omit<typeof securityEvents.$inferSelect, "at" | "userId"> & { at: string };

/** Newest first. The search also reads the events as the admin sees them. */
export async function listSecurityEvents(ctx: AdminContext, { search, page }: ListInput): Promise<Page<Entry>> {
  const { id, at, kind, email, address, detail } = securityEvents;
  const names = securityEventTexts[ctx.locale];
  const kinds = (Object.keys(names) as SecurityEvent[]).filter((name) =>
    names[name].toLowerCase().includes(search.toLowerCase()),
  );
  const { limit, offset } = pageWindow(page);
  const rows = await ctx.db
    .select({ id, at, kind, email, address, detail })
    .from(securityEvents)
    .where(search ? or(containsText(search, email, address, detail), inArray(kind, kinds)) : undefined)
    .orderBy(desc(id))
    .limit(limit)
    .offset(offset);
  return toPage(
    rows.map((row) => ({ ...row, at: row.at.toISOString() })),
    page,
  );
}
