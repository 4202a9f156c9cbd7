import type { CatalogEntry } from "../catalog/lookup";
import type { Manufacturer } from "../catalog/model";
import { catalogPageTexts } from "../catalog/texts";
import { formatNumber, withDecimalMark } from "../quantities/numbers";
import { type Display, formatQuantity, type Unit } from "../quantities/units";
import { screwOfEntry } from "../sizing/screw";
import type { Row } from "./model";

/** The catalog's figures that are not dimensions of the drawing. The same rows for every nut, so that they compare. */
export function nutFacts(entry: CatalogEntry, display: Display): Row[] {
  const { nut, series } = entry;
  const t = catalogPageTexts[display.locale];
  const length = (mm: number | null): string => (mm === null ? t.notStated : formatQuantity(mm, "mm", display, 3));
  const isPreloaded = series.preloadPercent > 0;
  const preload = t.ofRating(formatQuantity(series.preloadPercent, "%", display));
  return [
    { label: t.manufacturer, value: nut.manufacturer },
    { label: t.series, value: nut.series },
    { label: t.diameter, value: length(nut.nominalDiameterMm) },
    { label: t.lead, value: length(nut.leadMm) },
    { label: t.dynamicRating, value: formatQuantity(nut.dynamicRatingN, "force", display, 0) },
    { label: t.staticRating, value: formatQuantity(nut.staticRatingN, "force", display, 0) },
    { label: t.rootDiameter, value: length(nut.rootDiameterMm) },
    { label: t.pitchDiameter, value: length(nut.pitchDiameterMm) },
    { label: t.ballDiameter, value: length(nut.ballDiameterMm) },
    { label: t.circuits, value: withDecimalMark(nut.circuits ?? t.notStated, display.locale) },
    { label: t.shaftModel, value: nut.shaftModel ?? t.notStated },
    { label: t.preload, value: isPreloaded ? preload : t.noPreload },
    { label: t.backlash, value: length(isPreloaded ? 0 : screwOfEntry(entry).backlashMm) },
  ];
}

export function manufacturerFacts(maker: Manufacturer, display: Display): Row[] {
  const { locale } = display;
  const t = catalogPageTexts[locale];
  const span = (min: number | null, max: number | null, unit: Unit): string => {
    const [from, to] = [formatQuantity(min, unit, display), formatQuantity(max, unit, display)];
    if (min === null) return max === null ? t.notStated : `≤ ${to}`;
    return max === null ? `≥ ${from}` : t.fromTo(from, to);
  };
  const dnLimits = t.dnLimits(formatNumber(maker.dnLimitRolled, locale), formatNumber(maker.dnLimitGround, locale));
  return [
    { label: t.materials, value: maker.materials[locale] || t.notStated },
    { label: t.lubrication, value: maker.lubrication[locale] || t.notStated },
    { label: t.relubrication, value: span(maker.relubricationMinH, maker.relubricationMaxH, "h") },
    { label: t.temperature, value: span(maker.minTemperatureC, maker.maxTemperatureC, "°C") },
    { label: t.dnLimit, value: dnLimits },
  ];
}
