import type { Queryable } from "@/db/client";
import { findEntry } from "@/lib/catalog/lookup";
import type { Locale } from "@/lib/i18n";
import { buildSheet } from "@/lib/sheet/build";
import { type Caveat, caveatOf } from "@/lib/sheet/caveat";
import type { Choice } from "@/lib/sheet/choice";
import { namingUnit } from "@/lib/sheet/kept-unit";
import type { Sheet } from "@/lib/sheet/model";
import { readCatalog } from "../catalog/published";
import { readSheet } from "./sheet";

/** What the current catalog has against a choice that names an older one. */
export async function readCaveat(ctx: { db: Queryable; locale: Locale }, choice: Choice): Promise<Caveat | null> {
  const current = await readCatalog(ctx);
  const isOlder = (choice.catalogVersion ?? current.version) !== current.version;
  return isOlder ? caveatOf(await readSheet(ctx, choice), current) : null;
}

/**
 * What anything new may print of a sheet: the sheet itself while today's method and catalog bear it out, and otherwise
 * the same nut and support unit as they judge it. A nut that has left the catalog is taken from the version that had it.
 */
export async function fitToPrint(ctx: { db: Queryable; locale: Locale }, sheet: Sheet): Promise<Sheet> {
  const current = await readCatalog(ctx);
  const caveat = caveatOf(sheet, current);
  const { nut, application, assembly, catalogVersion } = sheet;
  if (!caveat || !application) return sheet;
  const catalog = findEntry(current, nut.code)
    ? current
    : { ...(await readCatalog(ctx, catalogVersion)), supportUnits: current.supportUnits };
  const free = buildSheet(catalog, { nutCode: nut.code, application });
  const today =
    free?.assembly.supportUnit?.fixedUnit === assembly.supportUnit?.fixedUnit
      ? free
      : buildSheet(catalog, { nutCode: nut.code, application: namingUnit(application, assembly.supportUnit) });
  if (!today) throw new Error("A sheet's nut is not in its own catalog.");
  return { ...today, askedOnVersion: sheet.askedOnVersion ?? catalogVersion };
}
