import type { CatalogContent, SupportUnit } from "../catalog/model";
import type { Column } from "./column";
import { byKey, type PUBLICATION_TABLES, rowKey, type Rows, type Tables } from "./rows";
import { TABLES } from "./tables";

export type CatalogTable = (typeof PUBLICATION_TABLES.catalog)[number];

export interface Editions {
  /** What a new installation starts with. */
  builtIn: CatalogContent;
  /** What this one started with. */
  first: CatalogContent;
  draft: CatalogContent;
}

const END_SIZES = [
  "fixedJournalMm",
  "journalLengthMm",
  "couplingDiameterMm",
  "couplingLengthMm",
  "locknutThread",
  "floatingJournalMm",
  "floatingLengthMm",
] as const;

/** Makers differ: one's keyway and groove do not go with another's journals. */
function isAnotherMakers(theirs: SupportUnit, ours: SupportUnit): boolean {
  const isNamed = theirs.figuresBy !== null && theirs.figuresBy !== ours.figuresBy;
  return isNamed || END_SIZES.some((size) => theirs[size] !== ours[size]);
}

/**
 * The draft's rows with what later releases added to the built-in catalog: new rows, and new figures in cells that are
 * still empty. What the installation once had and the seller took out stays out.
 */
export function builtInAdditions<Name extends CatalogTable>(table: Name, editions: Editions): Rows[Name][] {
  const rowsOf = (catalog: CatalogContent): Rows[Name][] => (catalog as Tables)[table];
  const columns: readonly Column<Rows[Name]>[] = TABLES[table].columns;
  const first = byKey(table, rowsOf(editions.first));
  const news = rowsOf(editions.builtIn).flatMap((ours) => {
    const had = first.get(rowKey(table, ours));
    const added = columns.filter(({ read }) => read(ours) !== null && (!had || read(had) === null));
    return added.length > 0 ? { ours, isNew: !had, added } : [];
  });
  if (news.length === 0) return [];

  const draft = byKey(table, rowsOf(editions.draft));
  return news.flatMap(({ ours, isNew, added }): Rows[Name][] => {
    const theirs = draft.get(rowKey(table, ours));
    if (!theirs) return isNew ? [ours] : [];
    if (isNew || ("fixedUnit" in theirs && isAnotherMakers(theirs, ours as SupportUnit))) return [];
    const empty = added.filter(({ read }) => read(theirs) === null);
    return empty.length > 0
      ? [empty.reduce((row, { read, write }) => write(row, read(ours)), theirs as Rows[Name])]
      : [];
  });
}
