import { z } from "zod";
import { offeredEntries } from "@/lib/catalog/lookup";
import type { CatalogContent } from "@/lib/catalog/model";
import { textUpTo } from "@/lib/input";
import { recordAudit } from "../audit/record";
import { changeDraft, readDraft } from "../catalog/draft";
import type { AdminContext } from "../request/context";
import { notFound } from "../request/refusal";
import { setMark } from "./marks";

export const offerInput = z.object({
  manufacturer: textUpTo(200),
  /** Without it, the whole manufacturer. */
  series: textUpTo(200).optional(),
  offered: z.boolean(),
});

interface Offering {
  name: string;
  /** In the draft. */
  offered: boolean;
  /** The draft has it otherwise than the published catalog. */
  isUnpublished: boolean;
}

interface Brand extends Offering {
  series: (Offering & { description: string; nuts: number })[];
}

export function offeredBrands(catalog: CatalogContent): string[] {
  return [...new Set(offeredEntries(catalog).map(({ manufacturer }) => manufacturer.name))];
}

export async function listBrands({ db, locale }: AdminContext): Promise<Brand[]> {
  const { tables, published } = await readDraft(db, "catalog");
  const offering = (name: string, row: { retired: boolean }, before = row): Offering => {
    return { name, offered: !row.retired, isUnpublished: row.retired !== before.retired };
  };
  return tables.manufacturers.map((maker) => ({
    ...offering(
      maker.name,
      maker,
      published.manufacturers.find(({ name }) => name === maker.name),
    ),
    series: tables.series
      .filter(({ manufacturer }) => manufacturer === maker.name)
      .map((series) => ({
        ...offering(
          series.code,
          series,
          published.series.find(({ manufacturer, code }) => manufacturer === maker.name && code === series.code),
        ),
        description: series.description[locale],
        nuts: tables.nuts.filter((nut) => nut.manufacturer === maker.name && nut.series === series.code && !nut.retired)
          .length,
      })),
  }));
}

/** Changes the draft only. The nuts' own rows stay as they are, so offering them again revives none that was retired. */
export async function setOffered(ctx: AdminContext, input: z.output<typeof offerInput>): Promise<void> {
  const { manufacturer, series, offered } = input;
  const switched = <Row>(rows: Row[]): Row[] => rows.map((row) => ({ ...row, retired: !offered }));
  await ctx.db.transaction(async (tx) => {
    const found = await (series === undefined
      ? changeDraft(tx, ctx, { table: "manufacturers" }, ({ tables }) =>
          switched(tables.manufacturers.filter(({ name }) => name === manufacturer)),
        )
      : changeDraft(tx, ctx, { table: "series" }, ({ tables }) =>
          switched(tables.series.filter((row) => row.manufacturer === manufacturer && row.code === series)),
        ));
    if (found === 0) throw notFound(ctx.locale);
    await recordAudit(tx, ctx, "catalog.edited", `${manufacturer} ${series ?? ""}`.trim(), { rows: found });
  });
}

/** For a seller who sells all that the first catalog holds, and so has nothing to publish. */
export function confirmBrands({ db, now }: AdminContext): Promise<void> {
  return setMark(db, "brandsConfirmed", now);
}
