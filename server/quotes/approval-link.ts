import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import { isStaff } from "@/lib/accounts/roles";
import { recordAudit } from "../audit/record";
import type { UserContext } from "../request/context";
import { publicUrl } from "../runtime/environment";
import { randomSecret } from "../runtime/secrets";
import { lockQuote, type Quote, type QuoteInput } from "./find";
import { requireCustomer } from "./move";

export function approvalUrl(token: string): string {
  return publicUrl(`/approve/${token}`);
}

/** A locked quote's one link, which is made if it has none. It serves every revision until it is revoked. */
export async function ensureApprovalUrl(tx: Transaction, { id, approvalToken: known }: Quote): Promise<string> {
  const approvalToken = known ?? randomSecret();
  if (!known) await tx.update(quotes).set({ approvalToken }).where(eq(quotes.id, id));
  return approvalUrl(approvalToken);
}

export function approvalLink(ctx: UserContext, { id }: QuoteInput): Promise<{ url: string }> {
  return ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    requireCustomer(quote, ctx.locale);
    if (!quote.approvalToken && isStaff(ctx.actor.role)) await recordAudit(tx, ctx, "quote.linkCreated", quote.number);
    return { url: await ensureApprovalUrl(tx, quote) };
  });
}

export async function revokeApprovalLink(ctx: UserContext, { id }: QuoteInput): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    await tx.update(quotes).set({ approvalToken: null }).where(eq(quotes.id, quote.id));
    if (quote.approvalToken && isStaff(ctx.actor.role)) await recordAudit(tx, ctx, "quote.linkRevoked", quote.number);
  });
}
