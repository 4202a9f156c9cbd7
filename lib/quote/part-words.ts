import { formatSize } from "../catalog/size";
import type { Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";
import { type Display, formatQuantity } from "../quantities/units";
import type { Row } from "../report/model";
import { orderTexts } from "../sheet/order.texts";
import type { PartSheet } from "./part";
import { partTexts } from "./part.texts";

/** What a line is called until somebody names it. */
export function partName(part: PartSheet, locale: Locale): string {
  const t = partTexts[locale];
  if (part.kind === "supportUnit") return `${orderTexts[locale].seats[part.seat]} ${part.code}`;
  if (part.kind === "nut") return t.nutName(part.code);
  const size = formatSize(part.nut.nominalDiameterMm, part.nut.leadMm, locale);
  return t.shaftName(size, formatNumber(part.lengthMm, locale, 2), part.grade);
}

/** The part in a sentence or two, for a purchase order. */
export function partDescription(part: PartSheet, locale: Locale): string {
  const t = partTexts[locale];
  const order = orderTexts[locale];
  const mm = (value: number): string => formatNumber(value, locale, 3);
  if (part.kind === "supportUnit") {
    const boreMm = part.seat === "fixed" ? part.unit.fixedJournalMm : part.unit.floatingJournalMm;
    return t.supportUnit(partName(part, locale), mm(boreMm));
  }
  const { nut, series } = part;
  const size = `${mm(nut.nominalDiameterMm)} × ${mm(nut.leadMm)}`;
  if (part.kind === "nut") {
    const preload = series.preloadPercent > 0 ? `, ${order.preload(mm(series.preloadPercent))}` : "";
    return t.nut(order.nut(nut.manufacturer, nut.code) + preload, `${size} mm`);
  }
  const screw = `${order.screw(size)}, ${part.grade === "C7" ? order.rolled : order.ground(part.grade)}`;
  return t.shaft(screw, mm(part.lengthMm), `${nut.manufacturer} ${nut.code}`);
}

/** The figures that go beside its drawing. */
export function partFacts(part: PartSheet, display: Display): Row[] {
  const { locale } = display;
  const t = partTexts[locale];
  const mm = (label: string, value: number): Row => ({ label, value: `${formatNumber(value, locale, 3)} mm` });
  const force = (label: string, valueN: number): Row => ({ label, value: formatQuantity(valueN, "force", display, 0) });
  const seat = (label: string, diameterMm: number, lengthMm: number): Row => ({
    label,
    value: `Ø${formatSize(diameterMm, lengthMm, locale)}`,
  });
  if (part.kind === "supportUnit") {
    const { unit } = part;
    if (part.seat === "supported") return [seat(t.journal, unit.floatingJournalMm, unit.floatingLengthMm)];
    return [
      seat(t.journal, unit.fixedJournalMm, unit.journalLengthMm),
      seat(t.coupling, unit.couplingDiameterMm, unit.couplingLengthMm),
      { label: t.locknut, value: unit.locknutThread },
      force(t.dynamicRating, unit.dynamicRatingN),
      force(t.loadLimit, unit.loadLimitN),
    ];
  }
  const { nut } = part;
  const size = { label: t.size, value: formatSize(nut.nominalDiameterMm, nut.leadMm, locale) };
  return part.kind === "nut"
    ? [size, force(t.dynamicRating, nut.dynamicRatingN), force(t.staticRating, nut.staticRatingN)]
    : [size, mm(t.root, nut.rootDiameterMm), mm(t.length, part.lengthMm), { label: t.grade, value: part.grade }];
}
