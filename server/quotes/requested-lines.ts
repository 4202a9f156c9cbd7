import { z } from "zod";
import { numberIn, problem } from "@/lib/input";
import type { QuoteLine } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_LINES, QUANTITY } from "@/lib/quote/limits";
import { type LineRecheck, recheckLine, withNut } from "@/lib/quote/recheck";
import { type Choice, choiceSchema, nutCodeSchema } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { readCatalog } from "../catalog/published";
import { ownedChoices } from "../configurations/owned";
import { configurationName } from "../configurations/save";
import type { Context, UserContext } from "../request/context";
import { invalidField, notFound, Refusal } from "../request/refusal";
import { readSheet } from "../sizing/sheet";

const requestedLine = z
  .strictObject({
    configurationId: z.string().max(100).optional(),
    name: configurationName.optional(),
    choice: choiceSchema.optional(),
    quantity: numberIn(QUANTITY),
    /** A nut of the current catalog to quote in place of the configuration's own. */
    replacementCode: nutCodeSchema.optional(),
  })
  .refine(
    ({ configurationId, name, choice }) => (choice ? name && configurationId === undefined : configurationId),
    problem((locale) => quoteFaultTexts[locale].lineSource),
  );

export const requestedLinesInput = z.object({ lines: z.array(requestedLine).min(1).max(MAX_LINES) });
export type RequestedLine = z.output<typeof requestedLine>;

async function sourceOf(ctx: UserContext, line: RequestedLine): Promise<{ name: string; choice: Choice }> {
  const { configurationId = "", name, choice } = line;
  if (name && choice) return { name, choice };
  const [saved] = await ownedChoices(ctx.db, ctx, [configurationId]);
  if (!saved) throw notFound(ctx.locale);
  return { name: name ?? saved.name, choice: saved.choice };
}

/** Snapshots: nothing in them refers back to a configuration. */
export async function snapshotLines(ctx: UserContext, requested: RequestedLine[]): Promise<QuoteLine[]> {
  const lines: QuoteLine[] = [];
  for (const [index, line] of requested.entries()) {
    const { name, choice } = await sourceOf(ctx, line);
    const { quantity, replacementCode } = line;
    const sheet = await sheetOfLine(ctx, replacementCode ? withNut(choice, replacementCode) : choice, index);
    const replacesNutCode = replacementCode && sheet.nut.code !== choice.nutCode ? choice.nutCode : null;
    lines.push({ name, sheet, quantity, unitPriceCents: null, totalCents: null, leadTimeDays: null, replacesNutCode });
  }
  return lines;
}

/** What a request with these lines would hold, with a replacement for each nut that is retired. */
export async function prepareLines(
  ctx: UserContext,
  input: z.output<typeof requestedLinesInput>,
): Promise<{ name: string; sheet: Sheet; standing: LineRecheck }[]> {
  const catalog = await readCatalog(ctx);
  const lines = await snapshotLines(ctx, input.lines);
  return lines.map(({ name, sheet }) => ({ name, sheet, standing: recheckLine(catalog, sheet) }));
}

/** Checks the choice of a quote's line. Whatever is wrong with it is a fault at that line's nut. */
export async function sheetOfLine(ctx: Context, choice: Choice, index: number): Promise<Sheet> {
  try {
    return await readSheet(ctx, choice);
  } catch (error) {
    throw error instanceof Refusal ? invalidField(`lines.${index}.choice.nutCode`, error.message) : error;
  }
}
