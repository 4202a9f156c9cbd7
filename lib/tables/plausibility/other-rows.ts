import type { Manufacturer, Series, SupportUnit } from "../../catalog/model";
import { familyOf } from "../../catalog/support-units";
import { doubtful, impossible, type Objection } from "./rule";

export const isOver = (a: number | null, b: number | null): boolean => a !== null && b !== null && a > b;

export function* manufacturerRules(maker: Manufacturer): Iterable<Objection> {
  if (isOver(maker.minTemperatureC, maker.maxTemperatureC)) {
    yield impossible("reversedRange", "min_temperature_c", (t) => t.reversedRange);
  }
  if (isOver(maker.relubricationMinH, maker.relubricationMaxH)) {
    yield impossible("reversedRange", "relubrication_min_h", (t) => t.reversedRange);
  }
  const bands = maker.backlash.toSorted((a, b) => a.fromDiameterMm - b.fromDiameterMm);
  if (
    bands.some(
      ({ fromDiameterMm: from, toDiameterMm: to }, i) => from > to || from <= (bands[i - 1]?.toDiameterMm ?? -1),
    )
  ) {
    yield impossible("backlashBands", "backlash", (t) => t.backlashBands);
  }
  if (maker.dnLimitRolled > maker.dnLimitGround) yield doubtful("dnOrder", "dn_limit_rolled", (t) => t.dnOrder);
}

export function* seriesRules({ shape, preloadPercent }: Series): Iterable<Objection> {
  if (preloadPercent > 0 && preloadPercent < 1) {
    yield doubtful("preload", "preload_percent", (t, n) => t.preloadAsFraction(n(preloadPercent)));
  }
  if (preloadPercent === 0 && shape.startsWith("double"))
    yield doubtful("preload", "preload_percent", (t) => t.noPreload);
}

export function* supportUnitRules(unit: SupportUnit): Iterable<Objection> {
  if (unit.fixedJournalMm >= unit.largestScrewMm)
    yield impossible("journal", "fixed_journal_mm", (t) => t.journalOverScrew);
  if (unit.floatingJournalMm >= unit.largestScrewMm) {
    yield impossible("journal", "floating_journal_mm", (t) => t.journalOverScrew);
  }
  if (unit.couplingDiameterMm > unit.fixedJournalMm) {
    yield impossible("journal", "coupling_diameter_mm", (t) => t.couplingOverJournal);
  }
  // The steep contact angle of a heavy unit does give it a limit over its rating.
  if (unit.loadLimitN > unit.dynamicRatingN && familyOf(unit) !== "heavy")
    yield doubtful("swappedRatings", "load_limit_n", (t) => t.limitOverRating);
}
