import { and, eq, gt } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import type { ServedFile } from "@/lib/files/served-file";
import { textUpTo } from "@/lib/input";
import { nameSchema } from "@/lib/input/contact";
import { statusOn } from "@/lib/quote/status";
import type { Context } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound } from "../request/refusal";
import { acceptanceFields, applyAnswer } from "./answer";
import { type Quote, sellersToday } from "./find";
import { type ProposalView, proposalOf } from "./get";
import { revisionPdf } from "./pdf";

export const linkInput = z.object({ token: textUpTo(200) });
type LinkInput = z.output<typeof linkInput>;

export const acceptByLinkInput = linkInput.extend({ ...acceptanceFields, name: nameSchema });

/** A link opens nothing before the first revision, or once it is revoked. */
async function quoteOfLink(db: Queryable, { now, locale }: Context, token: string, lock = false): Promise<Quote> {
  const query = db
    .select()
    .from(quotes)
    .where(and(eq(quotes.approvalToken, token), gt(quotes.revision, 0)));
  const [row] = await (lock ? query.for("update") : query);
  if (!row) throw notFound(locale);
  return { ...row, status: statusOn(await sellersToday(db, now), row), side: "customer" };
}

/** The revision in force and no more: no request, earlier revision, message, note or file. */
export async function readByLink(ctx: Context, { token }: LinkInput): Promise<ProposalView> {
  return proposalOf(ctx, await quoteOfLink(ctx.db, ctx, token));
}

export async function pdfByLink(ctx: Context, { token }: LinkInput): Promise<ServedFile> {
  await limitRate(ctx, "file");
  const quote = await quoteOfLink(ctx.db, ctx, token);
  return revisionPdf(ctx, quote, quote.revision);
}

export async function acceptByLink(ctx: Context, input: z.output<typeof acceptByLinkInput>): Promise<void> {
  const { token, name, ...details } = input;
  await limitRate(ctx, "message");
  await ctx.db.transaction(async (tx) => {
    const quote = await quoteOfLink(tx, ctx, token, true);
    await applyAnswer(tx, ctx, quote, { kind: "accept", side: "customer", text: "", signedBy: name }, details);
  });
}
