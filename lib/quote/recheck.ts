import type { CatalogEntry } from "../catalog/lookup";
import type { Catalog } from "../catalog/model";
import { measuredOf, nearestEntries } from "../catalog/nearest";
import type { Localized } from "../i18n";
import { type Caveat, caveatOf } from "../sheet/caveat";
import type { Choice } from "../sheet/choice";
import type { Sheet } from "../sheet/model";
import { recheckSheet } from "../sheet/recheck";
import { judge } from "../sizing/assess";
import { prepareAxis } from "../sizing/axis";
import { someMayPass } from "../sizing/best-case";
import type { Verdict } from "../sizing/model";
import { screwOfEntry } from "../sizing/screw";
import { Trial } from "../sizing/trial";
import type { Item } from "./item";
import { buildPartSheet, type PartSheet } from "./part";

/** The recheck of a quote's line, as procedures give it. */
export interface LineRecheck {
  catalogVersion: number;
  /** No longer offered, or gone from the catalog. */
  retired: boolean;
  /** Null for a nut that is gone, or was chosen without sizing. */
  verdict: Verdict | null;
  doubt: Localized | null;
  /** Proposed in place of a retired nut. */
  replacementCode: string | null;
  caveat: Caveat | null;
  /** What the nut is called now, if it was renamed. */
  newCode: string | null;
}

/** The same axis with another nut, from the current catalog. */
export function withNut({ catalogVersion, ...choice }: Choice, nutCode: string): Choice {
  return { ...choice, nutCode };
}

/** Other offered nuts that pass the line's checks, nearest in size first. With no checks to pass, those of its lead. */
export function alternativesTo(
  catalog: Catalog,
  sheet: CatalogEntry & Partial<Pick<Sheet, "application">>,
  count: number,
): string[] {
  const axis = sheet.application && prepareAxis(sheet.application, catalog.supportUnits);
  const near = nearestEntries(catalog, measuredOf(sheet), {
    count,
    triesSize: (entries) => (axis ? someMayPass(axis, entries) : entries[0]?.nut.leadMm === sheet.nut.leadMm),
    takes: (entry) =>
      entry.nut.code !== sheet.nut.code && (!axis || judge(new Trial(axis, screwOfEntry(entry))) === "pass"),
  });
  return near.map(({ nut }) => nut.code);
}

function recheckPart(catalog: Catalog, part: PartSheet): LineRecheck {
  const today = buildPartSheet(catalog, part);
  const nut = today && today.kind !== "supportUnit" ? today.nut : undefined;
  const retired = !today || nut?.retired === true;
  return {
    catalogVersion: catalog.version,
    retired,
    verdict: null,
    doubt: nut?.doubt ?? null,
    replacementCode: retired && part.kind === "nut" ? (alternativesTo(catalog, part, 1)[0] ?? null) : null,
    caveat: null,
    newCode: nut && nut.code !== part.code ? nut.code : null,
  };
}

export function recheckItem(catalog: Catalog, { sheet, part }: Item): LineRecheck {
  return sheet ? recheckLine(catalog, sheet) : recheckPart(catalog, part);
}

function recheckLine(catalog: Catalog, sheet: Sheet): LineRecheck {
  const { nut, entry, verdict } = recheckSheet(catalog, sheet);
  const retired = nut !== "offered";
  return {
    catalogVersion: catalog.version,
    retired,
    verdict,
    doubt: entry?.nut.doubt ?? null,
    replacementCode: retired ? (alternativesTo(catalog, sheet, 1)[0] ?? null) : null,
    caveat: caveatOf(sheet, catalog),
    newCode: entry && entry.nut.code !== sheet.nut.code ? entry.nut.code : null,
  };
}
