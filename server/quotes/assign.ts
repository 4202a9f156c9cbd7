import { eq } from "drizzle-orm";
import { z } from "zod";
import { quotes } from "@/db/schema/quotes";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { lockQuote, quoteInput } from "./find";
import { mailAssigned } from "./mail";
import { activeStaff } from "./recipients";

export const assignInput = quoteInput.extend({ assigneeId: z.string().max(100).nullable() });

export async function listAssignees({ db }: StaffContext): Promise<{ id: string; name: string }[]> {
  return (await activeStaff(db)).map(({ id, name }) => ({ id, name }));
}

export async function assignQuote(ctx: StaffContext, { id, assigneeId }: z.output<typeof assignInput>): Promise<void> {
  const assignee = (await listAssignees(ctx)).find((person) => person.id === assigneeId);
  if (assigneeId !== null && !assignee) throw invalidField("assigneeId", quoteFaultTexts[ctx.locale].notStaff);
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (quote.assigneeId === assigneeId) return;
    await tx.update(quotes).set({ assigneeId }).where(eq(quotes.id, quote.id));
    await recordAudit(tx, ctx, "quote.assigned", quote.number, { assignee: assignee?.name ?? null });
    if (assignee && assignee.id !== ctx.actor.id) await mailAssigned(tx, { ...quote, assigneeId }, ctx.actor.name);
  });
}
