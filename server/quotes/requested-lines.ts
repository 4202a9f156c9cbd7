import { z } from "zod";
import { numberIn, problem } from "@/lib/input";
import { formatNumber } from "@/lib/quantities/numbers";
import { NO_LINE_TERMS, type QuoteLine } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { codeOf, type Item, itemName, itemOf, type ItemSource } from "@/lib/quote/item";
import { MAX_LINES, QUANTITY } from "@/lib/quote/limits";
import { buildPartSheet, type Part, type PartSheet } from "@/lib/quote/part";
import { partTexts } from "@/lib/quote/part.texts";
import { sourceFields } from "@/lib/quote/proposal";
import { type LineRecheck, recheckItem, withNut } from "@/lib/quote/recheck";
import { nutCodeSchema } from "@/lib/sheet/choice";
import { mapPaced } from "../catalog/pace";
import { readCatalog } from "../catalog/published";
import { keptChoiceOfRow } from "../configurations/kept";
import { choiceOfRow, ownConfiguration } from "../configurations/owned";
import { configurationName } from "../configurations/save";
import type { Context, UserContext } from "../request/context";
import { invalidField, Refusal } from "../request/refusal";
import { readSheet } from "../sizing/sheet";
import { fitToPrint } from "../sizing/today";

const requestedLine = z
  .strictObject({
    configurationId: z.string().max(100).optional(),
    name: configurationName.optional(),
    ...sourceFields,
    quantity: numberIn(QUANTITY),
    /** A nut of the current catalog to quote in place of the line's own. */
    replacementCode: nutCodeSchema.optional(),
  })
  .refine(
    ({ configurationId, name, choice, part }) =>
      [configurationId, choice, part].filter(Boolean).length === 1 && (!choice || name),
    problem((locale) => quoteFaultTexts[locale].lineSource),
  );

export const requestedLinesInput = z.object({ lines: z.array(requestedLine).min(1).max(MAX_LINES) });
export type RequestedLine = z.output<typeof requestedLine>;

async function namedSource(ctx: UserContext, line: RequestedLine): Promise<{ name?: string } & ItemSource> {
  const { configurationId = "", name, choice, part } = line;
  if (choice) return { name, choice };
  if (part) return { name, part };
  const saved = await ownConfiguration(ctx.db, ctx, configurationId);
  // The unit that is kept is the old nut's: a replacement takes its own.
  const savedChoice = line.replacementCode ? choiceOfRow(saved) : await keptChoiceOfRow(ctx, saved);
  return { name: name ?? saved.name, choice: savedChoice };
}

/** The line as a request holds it: with no price and no terms. */
export function unpricedLine(
  line: Item & Pick<QuoteLine, "name" | "quantity">,
  replacesNutCode: string | null = null,
): QuoteLine {
  const { name, quantity } = line;
  const unpriced = { unitPriceCents: null, totalCents: null, leadTimeDays: null };
  return { name, ...itemOf(line), quantity, ...unpriced, replacesNutCode, ...NO_LINE_TERMS };
}

/** Snapshots: nothing in them refers back to a configuration. */
export async function snapshotLines(
  ctx: UserContext,
  requested: RequestedLine[],
  locale = ctx.locale,
): Promise<QuoteLine[]> {
  const lines: QuoteLine[] = [];
  for (const [index, line] of requested.entries()) {
    const { name, ...source } = await namedSource(ctx, line);
    const { quantity, replacementCode: code } = line;
    const { choice, part } = source;
    const replaced = code && (choice ? { choice: withNut(choice, code) } : { part: { ...part, code } });
    const item = await itemOfLine(ctx, replaced || source, index);
    const askedFor = choice ? choice.nutCode : part.code;
    const replacesNutCode = code && codeOf(item) !== askedFor ? askedFor : null;
    lines.push(unpricedLine({ name: name ?? itemName(item, locale), ...item, quantity }, replacesNutCode));
  }
  return lines;
}

/** What a request with these lines would hold, with a replacement for each nut that is retired. */
export async function prepareLines(
  ctx: UserContext,
  input: z.output<typeof requestedLinesInput>,
): Promise<(Item & { name: string; standing: LineRecheck })[]> {
  const catalog = await readCatalog(ctx);
  const lines = await snapshotLines(ctx, input.lines);
  return mapPaced(lines, (line) => ({ name: line.name, ...itemOf(line), standing: recheckItem(catalog, line) }));
}

/** From the current catalog. Refuses a code that it lacks, and a shaft longer than is made. */
export async function readPartSheet(ctx: Context, part: Part): Promise<PartSheet> {
  const { locale } = ctx;
  const sheet = buildPartSheet(await readCatalog(ctx), part);
  if (!sheet) throw invalidField("code", partTexts[locale].unknown);
  if (sheet.kind === "shaft" && sheet.lengthMm > (sheet.series.longestShaftMm ?? Infinity)) {
    throw invalidField("lengthMm", partTexts[locale].tooLong(formatNumber(sheet.series.longestShaftMm, locale)));
  }
  return sheet;
}

export async function readItem(ctx: Context, { choice, part }: ItemSource): Promise<Item> {
  return choice
    ? { sheet: await fitToPrint(ctx, await readSheet(ctx, choice)) }
    : { part: await readPartSheet(ctx, part) };
}

/** A stored line or item as a new document may print it. */
export async function printableItem<Line extends Item>(ctx: Context, line: Line): Promise<Line> {
  return line.sheet ? { ...line, sheet: await fitToPrint(ctx, line.sheet) } : line;
}

/** Checks what a quote's line sells. Whatever is wrong with a screw is a fault at that line's nut. */
export async function itemOfLine(ctx: Context, source: ItemSource, index: number): Promise<Item> {
  try {
    return await readItem(ctx, source);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const field = source.choice ? "choice.nutCode" : `part.${Object.keys(error.fieldErrors)[0] ?? "code"}`;
    throw invalidField(`lines.${index}.${field}`, error.message);
  }
}
