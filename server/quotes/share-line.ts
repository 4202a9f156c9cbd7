import type { z } from "zod";
import { numberIn } from "@/lib/input";
import { MAX_LINES } from "@/lib/quote/limits";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound } from "../request/refusal";
import { createShare, expiresInDaysSchema } from "../shares/create";
import { fitToPrint } from "../sizing/today";
import { findQuote, readDocument, revisionInput } from "./find";

export const shareLineInput = revisionInput.extend({
  line: numberIn({ min: 1, max: MAX_LINES, integer: true }),
  expiresInDays: expiresInDaysSchema,
});

/** The link holds the line's sheet alone. It is named after the nut, as the line's name is the customer's own text. */
export async function shareLine(
  ctx: StaffContext,
  { id, revision, line, expiresInDays }: z.output<typeof shareLineInput>,
): Promise<{ id: string; url: string }> {
  await limitRate(ctx, "save");
  const stored = (await readDocument(ctx, await findQuote(ctx, id), revision)).lines[line - 1]?.sheet;
  if (!stored) throw notFound(ctx.locale);
  const sheet = await fitToPrint(ctx, stored);
  const link = await ctx.db.transaction((tx) =>
    createShare({ ...ctx, db: tx }, { name: sheet.nut.code, sheet, expiresInDays }),
  );
  return { id: link.id, url: link.url };
}
