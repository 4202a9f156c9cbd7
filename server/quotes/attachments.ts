import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { Queryable, Transaction } from "@/db/client";
import { quoteAttachments } from "@/db/schema/quotes";
import { isStaff } from "@/lib/accounts/roles";
import { safeFilename, type ServedFile } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import { lineUpTo } from "@/lib/input/contact";
import {
  ATTACHMENT_EXTENSIONS,
  attachmentType,
  MAX_ATTACHMENT_BYTES,
  MAX_ATTACHMENT_MB,
  MAX_ATTACHMENTS,
  MAX_QUOTE_ATTACHMENTS_MB,
} from "@/lib/quote/attachments";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import type { Side } from "@/lib/quote/status";
import { recordAudit } from "../audit/record";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { invalidField, knownId, notFound, Refusal } from "../request/refusal";
import { publicUrl } from "../runtime/environment";
import { findQuote, lockQuote, quoteInput, type QuoteRow } from "./find";
import { notInThisStatus, requireCustomer } from "./move";
import { recordEvent } from "./timeline";

const SIGNATURE_BYTES = 1024;

export const uploadSchema = z.object({
  // Without its folders, and without the marks that turn text around and so disguise an ending.
  name: lineUpTo(200)
    .overwrite((name) => name.replace(/^.*[/\\]|\p{Cf}/gu, ""))
    .min(1),
  // Somewhat over the limit, so that a file just past it gets the refusal that names the limit in megabytes.
  contentBase64: z.string().max(2 * MAX_ATTACHMENT_BYTES),
});

export type Upload = z.output<typeof uploadSchema>;

export const attachInput = quoteInput.extend(uploadSchema.shape);
export const attachmentInput = quoteInput.extend({ fileId: z.string().max(100) });
type AttachmentInput = z.output<typeof attachmentInput>;

export interface Attachment {
  id: string;
  name: string;
  side: Side;
  sizeBytes: number;
  url: string;
}

const urlOf = (quoteId: string, id: string): string => publicUrl(`/quotes/${quoteId}/files/${id}`);

export async function listAttachments(db: Queryable, quoteId: string): Promise<Attachment[]> {
  const { id, name, side, sizeBytes, createdAt } = quoteAttachments;
  const rows = await db
    .select({ id, name, side, sizeBytes })
    .from(quoteAttachments)
    .where(eq(quoteAttachments.quoteId, quoteId))
    .orderBy(createdAt, id);
  return rows.map((row) => ({ ...row, url: urlOf(quoteId, row.id) }));
}

function checkedContent({ name, contentBase64 }: Upload, locale: Locale): Buffer {
  const t = quoteFaultTexts[locale];
  const content = Buffer.from(contentBase64, "base64");
  if (content.length === 0 || /[^\w+/=\s-]/.test(contentBase64)) throw invalidField("contentBase64", t.noFile);
  if (content.length > MAX_ATTACHMENT_BYTES) throw new Refusal("tooLarge", t.fileTooLarge(MAX_ATTACHMENT_MB));
  const type = attachmentType(name);
  if (!type) throw invalidField("name", t.fileType(ATTACHMENT_EXTENSIONS.join(", ")));
  if (type.signature?.test(content.toString("latin1", 0, SIGNATURE_BYTES)) === false) {
    throw invalidField("contentBase64", t.fileContent(type.extension.toUpperCase()));
  }
  return content;
}

/** Within a transaction that has made or locked the quote. */
export async function addAttachment(
  tx: Transaction,
  ctx: UserContext,
  quote: Pick<QuoteRow, "id" | "number" | "revision">,
  side: Side,
  upload: Upload,
): Promise<{ id: string; url: string }> {
  const { now, locale } = ctx;
  const { name } = upload;
  const content = checkedContent(upload, locale);
  const others = await listAttachments(tx, quote.id);
  const allBytes = others.reduce((sum, { sizeBytes }) => sum + sizeBytes, content.length);
  if (others.length >= MAX_ATTACHMENTS || allBytes > MAX_QUOTE_ATTACHMENTS_MB * 2 ** 20) {
    throw new Refusal("tooLarge", quoteFaultTexts[locale].tooManyFiles(MAX_ATTACHMENTS, MAX_QUOTE_ATTACHMENTS_MB));
  }
  const id = crypto.randomUUID();
  await tx
    .insert(quoteAttachments)
    .values({ id, quoteId: quote.id, name, side, sizeBytes: content.length, content, createdAt: now });
  await recordEvent(tx, ctx, quote, { kind: "attach", side, text: name });
  if (side === "seller") await recordAudit(tx, ctx, "quote.attached", quote.number);
  return { id, url: urlOf(quote.id, id) };
}

/** Both sides see every file. One may be added in any status, as a purchase order comes after the acceptance. */
export async function attach(
  ctx: UserContext,
  input: z.output<typeof attachInput>,
): Promise<{ id: string; url: string }> {
  await limitRate(ctx, "attach");
  return ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, input.id);
    requireCustomer(quote, ctx.locale);
    return addAttachment(tx, ctx, quote, quote.side, input);
  });
}

export async function readAttachment(ctx: UserContext, { id, fileId }: AttachmentInput): Promise<ServedFile> {
  await limitRate(ctx, "file");
  const quote = await findQuote(ctx, id);
  const [file] = await ctx.db
    .select()
    .from(quoteAttachments)
    .where(and(eq(quoteAttachments.quoteId, quote.id), eq(quoteAttachments.id, knownId(fileId, ctx.locale))));
  const type = file && attachmentType(file.name);
  if (!type) throw notFound(ctx.locale);
  const filename = safeFilename(file.name.replace(/\.\w+$/, ""), type.extension);
  return { filename, contentType: type.contentType, base64: file.content.toString("base64") };
}

/** Staff remove any file. A customer removes their own, until they accept: from then on it is part of the order. */
export async function removeAttachment(ctx: UserContext, { id, fileId }: AttachmentInput): Promise<void> {
  const staff = isStaff(ctx.actor.role);
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    const file = (await listAttachments(tx, quote.id)).find((attachment) => attachment.id === fileId);
    if (!file || (!staff && file.side !== "customer")) throw notFound(ctx.locale);
    if (!staff && quote.status === "accepted") throw notInThisStatus(quote, ctx.locale);
    await tx.delete(quoteAttachments).where(eq(quoteAttachments.id, file.id));
    if (staff) await recordAudit(tx, ctx, "quote.fileRemoved", quote.number);
  });
}
