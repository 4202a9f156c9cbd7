import type { Transaction } from "@/db/client";
import type { Nut, Series } from "@/lib/catalog/model";
import { withPresentCodes } from "@/lib/prices/lookup";
import { byKey, type Row, rowKey } from "@/lib/tables/rows";
import { type Draft, type Editor, lockDraft, type RowWrites, writeRows } from "./draft";

/** Series and nuts name their manufacturer, and nuts their series. When a name changes, they go along. */
export async function followRenames(
  tx: Transaction,
  editor: Editor,
  draft: Draft,
  edited: { before: Row; after: Row }[],
): Promise<void> {
  const makers = new Map<string, string>();
  const seriesNames = new Map<string, Series>();
  for (const { before, after } of edited) {
    if ("name" in before && "name" in after && before.name !== after.name) makers.set(before.name, after.name);
    if (
      "shape" in before &&
      "shape" in after &&
      (before.code !== after.code || before.manufacturer !== after.manufacturer)
    ) {
      seriesNames.set(`${before.manufacturer}\n${before.code}`, after);
    }
  }
  if (makers.size + seriesNames.size === 0) return;

  const seriesWrites: RowWrites<"series"> = new Map();
  const renamedSeries = draft.tables.series.flatMap((series) => {
    const manufacturer = makers.get(series.manufacturer);
    if (manufacturer === undefined) return [];
    seriesWrites.set(rowKey("series", series), null);
    return { ...series, manufacturer };
  });
  await writeRows(tx, editor, draft, "series", new Map([...seriesWrites, ...byKey("series", renamedSeries)]));

  const renamedNuts = draft.tables.nuts.flatMap((nut) => {
    const series = seriesNames.get(`${nut.manufacturer}\n${nut.series}`);
    const manufacturer = series?.manufacturer ?? makers.get(nut.manufacturer);
    return manufacturer === undefined ? [] : { ...nut, manufacturer, series: series?.code ?? nut.series };
  });
  await writeRows(tx, editor, draft, "nuts", byKey("nuts", renamedNuts));
}

/**
 * Gives the price draft the codes that a new catalog version changes. The published list follows them without this,
 * as it is read, so the seller is free to publish the draft later or to discard it.
 */
export async function renamePriceRows(tx: Transaction, editor: Editor, before: Nut[], after: Nut[]): Promise<void> {
  const earlier = byKey("nuts", before);
  const nuts = after.filter((nut) => nut.formerCodes.length > 0 && !earlier.has(rowKey("nuts", nut)));
  if (nuts.length === 0) return;
  const draft = await lockDraft(tx, editor, "prices");
  const [old, renamed] = [
    draft.tables.prices,
    withPresentCodes({ version: 0, prices: draft.tables.prices }, { nuts }).prices,
  ];
  const [were, are] = [new Set(old), new Set(renamed)];
  const writes: RowWrites<"prices"> = new Map();
  for (const price of old) if (!are.has(price)) writes.set(rowKey("prices", price), null);
  for (const price of renamed) if (!were.has(price)) writes.set(rowKey("prices", price), price);
  await writeRows(tx, editor, draft, "prices", writes);
}
