import type { Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";
import { INPUTS } from "../sizing/inputs";
import { seatedUnitNames, seatedUnits, SEATS } from "../sizing/lengths";
import type { Assembly, Sheet } from "./model";
import { writeOrderCode } from "./order-code";
import { orderTexts } from "./order.texts";

interface Part {
  position: number;
  description: string;
  /** For one axis, with all its screws. */
  quantity: number;
}

/** How the fitter must hold the far end. */
export function holdingTexts({ farEndSlides, pretensionN }: Assembly, locale: Locale): string[] {
  const t = orderTexts[locale];
  return [
    ...(farEndSlides ? [t.farEndSlides] : []),
    ...(pretensionN ? [t.pretension(formatNumber(pretensionN, locale))] : []),
  ];
}

function shaftText({ nut, assembly }: Sheet, locale: Locale): string {
  const t = orderTexts[locale];
  const mm = (lengthMm: number): string => formatNumber(lengthMm, locale, 2);
  const { grade, ends, mounting } = assembly;
  return [
    t.screw(`${mm(nut.nominalDiameterMm)} × ${formatNumber(nut.leadMm, locale, 3)}`),
    grade === "C7" ? t.rolled : t.ground(grade),
    t.lengths(mm(assembly.threadLengthMm), mm(assembly.overallLengthMm)),
    ends === "machined" && mounting
      ? t.machinedEnds(INPUTS.mounting.options[mounting][locale].toLowerCase())
      : ends === "perDrawing"
        ? t.drawnEnds
        : t.plainEnds,
    ...holdingTexts(assembly, locale),
  ].join(", ");
}

/** The preload that was checked is part of the order: at the series' own, the nut may not last. */
export function orderedPreloadPercent({ report, screw }: Pick<Sheet, "report" | "screw">): number {
  return report?.figures.preloadPercent ?? screw.preloadPercent;
}

/** Null where it is the series' own. */
export function specialPreloadPercent(sheet: Pick<Sheet, "report" | "screw" | "series">): number | null {
  const preloadPercent = orderedPreloadPercent(sheet);
  return preloadPercent === sheet.series.preloadPercent ? null : preloadPercent;
}

/** Also for a sheet that was stored without one. */
export function orderCodeOf(sheet: Omit<Sheet, "orderCode">): string {
  return writeOrderCode(sheet.nut.code, sheet.assembly, specialPreloadPercent(sheet));
}

function nutText(sheet: Sheet, locale: Locale): string {
  const { nut, series, assembly } = sheet;
  const t = orderTexts[locale];
  const isReversed = assembly.flangeSide === "far" && nut.dimensions.A !== null;
  const name = t.nut(nut.manufacturer, nut.code) + (isReversed ? `, ${t.flangeReversed}` : "");
  const preloadPercent = orderedPreloadPercent(sheet);
  return series.preloadPercent > 0 ? `${name}, ${t.preload(formatNumber(preloadPercent, locale))}` : name;
}

function machiningTexts(assembly: Assembly, locale: Locale): string[] {
  const { ends, mounting, supportUnit } = assembly;
  if (ends !== "machined" || !mounting) return [];
  const t = orderTexts[locale];
  return SEATS[mounting].map((seat, index) => {
    const end = index === 0 ? "driveEnd" : "farEnd";
    const steps = assembly[end].map(
      ({ diameterMm, lengthMm }) => `Ø${formatNumber(diameterMm, locale, 2)} × ${formatNumber(lengthMm, locale, 2)} mm`,
    );
    const locknut = seat === "fixed" && supportUnit ? `, ${t.locknut(supportUnit.locknutThread)}` : "";
    const drive = end === "driveEnd" && assembly.driveSeat !== "plain" ? `, ${t.driveSeats[assembly.driveSeat]}` : "";
    return t[end](steps.join(" + ") + locknut + drive);
  });
}

export function partsList(sheet: Sheet, locale: Locale): Part[] {
  const { mounting, supportUnit, supportUnitsOrdered } = sheet.assembly;
  const units = mounting && supportUnit && supportUnitsOrdered ? seatedUnits(mounting, supportUnit) : [];
  const singles = [shaftText(sheet, locale), nutText(sheet, locale), ...machiningTexts(sheet.assembly, locale)];
  return [
    ...singles.map((description) => ({ description, quantity: 1 })),
    ...units.map(({ seat, code, quantity }) => ({
      description: `${orderTexts[locale].seats[seat]} ${code}`,
      quantity,
    })),
  ].map((part, index) => ({ position: index + 1, ...part, quantity: part.quantity * sheet.assembly.screwCount }));
}

/** With its label. Empty for a sheet of the first edition, which had none. */
export function orderCodeLine({ orderCode, assembly }: Pick<Sheet, "orderCode" | "assembly">, locale: Locale): string {
  const count = assembly.screwCount > 1 ? `${assembly.screwCount} × ` : "";
  return orderCode === null ? "" : `${orderTexts[locale].orderCode}: ${count}${orderCode}`;
}

/** A quote may go without its annex, whose parts list says the same. */
function endsTexts({ edition, assembly }: Sheet, locale: Locale): string[] {
  const t = orderTexts[locale];
  const { ends, mounting, supportUnit, supportUnitsOrdered, driveSeat } = assembly;
  if (edition === 1 || ends !== "machined" || !mounting) return [];
  return [
    ...(supportUnit && !supportUnitsOrdered ? [t.cutFor(seatedUnitNames(mounting, supportUnit))] : []),
    ...(driveSeat === "plain" ? [] : [t.driveSeats[driveSeat]]),
  ];
}

/** The whole assembly in three sentences, for a purchase order. */
export function orderDescription(sheet: Sheet, locale: Locale): string {
  const t = orderTexts[locale];
  const { mounting, supportUnit, supportUnitsOrdered } = sheet.assembly;
  const supports =
    mounting && supportUnit && supportUnitsOrdered
      ? t.withUnits(seatedUnitNames(mounting, supportUnit))
      : t.withoutUnits;
  const one = `${[shaftText(sheet, locale), ...endsTexts(sheet, locale)].join(", ")}. ${nutText(sheet, locale)}. ${supports}`;
  return sheet.assembly.screwCount > 1 ? `${t.screws(sheet.assembly.screwCount)} ${one}` : one;
}
