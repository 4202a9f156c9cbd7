import { z } from "zod";
import { type ServedFile, SHEET_FILE_FORMATS } from "@/lib/files/served-file";
import { numberIn, unitsInput } from "@/lib/input";
import { MAX_LINES } from "@/lib/quote/limits";
import type { Sheet } from "@/lib/sheet/model";
import { findQuote, readDocument, revisionInput } from "../quotes/find";
import type { Context, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound } from "../request/refusal";
import { readShare, tokenInput } from "../shares/read";
import { cadFile } from "./cad";
import { datasheetFile } from "./datasheet";

const fileInput = z.object({ format: z.enum(SHEET_FILE_FORMATS), units: unitsInput });

export const sharedFileInput = tokenInput.extend(fileInput.shape);
export const lineFileInput = revisionInput.extend({
  ...fileInput.shape,
  line: numberIn({ min: 1, max: MAX_LINES, integer: true }),
});

/** Printed from the stored sheet: the nut is not sized again. */
function fileOf(ctx: Context, sheet: Sheet, { format, units }: z.output<typeof fileInput>): Promise<ServedFile> {
  return format === "pdf" ? datasheetFile(ctx, sheet, units) : cadFile(ctx, sheet, format);
}

export async function downloadSharedFile(ctx: Context, input: z.output<typeof sharedFileInput>): Promise<ServedFile> {
  await limitRate(ctx, "file");
  return fileOf(ctx, (await readShare(ctx.db, input.token, ctx)).sheet, input);
}

export async function downloadLineFile(ctx: UserContext, input: z.output<typeof lineFileInput>): Promise<ServedFile> {
  await limitRate(ctx, "file");
  const { lines } = await readDocument(ctx, await findQuote(ctx, input.id), input.revision);
  const line = lines[input.line - 1];
  if (!line?.sheet) throw notFound(ctx.locale);
  return fileOf(ctx, line.sheet, input);
}
