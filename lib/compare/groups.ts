import { type CatalogEntry, installedLengthMm } from "../catalog/lookup";
import { catalogPageTexts } from "../catalog/texts";
import { configurationTexts } from "../configurations/texts";
import { furtherDimensions, mainDimensions } from "../drawing/dimension-rows";
import { commonTexts } from "../i18n/common.texts";
import { type Display, formatQuantity } from "../quantities/units";
import { applicationRows } from "../report/application";
import { nutFacts } from "../report/catalog-facts";
import { checkRow } from "../report/checks";
import { present, type Row, type Sized } from "../report/model";
import { trapezoidalSection } from "../report/sections/drive";
import { writerFor } from "../report/sections/writer";
import { keyFigures } from "../report/summary";
import { warningRows } from "../report/warnings";
import type { Report } from "../sizing/model";
import { SHAPES } from "../tables/series";
import type { RowGroup } from "./model";
import { type Labelled, sideBySide } from "./side-by-side";
import { compareTexts } from "./texts";

const TONES = { pass: "pass", unverified: "warn", unchecked: "warn", fail: "fail" } as const;

function resultOf(report: Report, display: Display): Labelled[] {
  const { locale } = display;
  const t = compareTexts[locale];
  const { verdict, warnings, assembly } = report;
  const cautions = warningRows(warnings, display).filter(({ severity }) => severity === "caution").length;
  return [
    { label: t.result, value: commonTexts[locale].verdict[verdict], tone: TONES[verdict] },
    { label: t.cautions, value: String(cautions) },
    ...keyFigures(report, display),
    {
      label: configurationTexts[locale].threadLength,
      value: formatQuantity(assembly.threadLengthMm, "length", display),
    },
    { label: t.overallLength, value: formatQuantity(assembly.overallLengthMm, "length", display) },
  ];
}

function checksOf({ checks }: Report, display: Display): Labelled[] {
  return checks.map((check) => {
    const { name, status, statusText, demand, capacity, margin } = checkRow(check, display);
    const detail = [status === "pass" ? "" : statusText, compareTexts[display.locale].demands(demand), margin];
    const tone = status === "pass" ? undefined : TONES[status];
    return { label: name, value: capacity, detail: detail.filter(Boolean).join(" · "), tone };
  });
}

export function reportGroups(reports: readonly Report[], display: Display): RowGroup[] {
  const t = compareTexts[display.locale];
  return [
    { title: t.figures, rows: sideBySide(reports.map((report) => resultOf(report, display))) },
    { title: t.checks, rows: sideBySide(reports.map((report) => checksOf(report, display))) },
  ];
}

/** What is derived for each nut, such as the span, is listed in the nuts' order. */
export function sharedApplicationRows(nuts: readonly Omit<Sized, "curves">[], display: Display): Row[] {
  return sideBySide(nuts.map((sized) => applicationRows(sized, display))).map(({ label, cells, differs }) => ({
    label,
    value: (differs ? cells : cells.slice(0, 1)).map(({ text }) => text).join(" / "),
  }));
}

/** The report's own table, its two columns in one cell. */
export function trapezoidalGroup(nuts: readonly Omit<Sized, "curves">[], display: Display): RowGroup {
  const columns = nuts.map((sized) => {
    const rows = trapezoidalSection(sized, writerFor(display)).table?.rows ?? [];
    return rows.map(([label = "", ...values]) => ({ label, value: values.join(" / ") }));
  });
  return { title: compareTexts[display.locale].trapezoidal, rows: sideBySide(columns) };
}

function dimensionsOf(entry: CatalogEntry, display: Display): Labelled[] {
  const { locale } = display;
  // A pair's L is that of one nut, under another name: here L must be one row, and the whole length another.
  const single = { nut: entry.nut, series: { ...entry.series, shape: "flanged" as const } };
  const rows = [...mainDimensions(single, locale), ...furtherDimensions(single, locale)];
  return [
    { label: catalogPageTexts[locale].shape, value: SHAPES[entry.series.shape][locale] },
    { label: compareTexts[locale].installedLength, value: formatQuantity(installedLengthMm(entry), "mm", display) },
    ...rows.map(({ letter, meaning, value }) => ({ label: letter ? `${letter} · ${meaning}` : meaning, value })),
  ];
}

export function catalogGroups(entries: readonly CatalogEntry[], display: Display): RowGroup[] {
  const { locale } = display;
  const t = catalogPageTexts[locale];
  const facts = entries.map((entry) =>
    present<Labelled>(
      ...nutFacts(entry, display),
      entry.nut.retired && { label: t.retired, value: commonTexts[locale].yes, tone: "fail" },
      entry.nut.doubt && {
        label: t.doubt,
        value: commonTexts[locale].yes,
        detail: entry.nut.doubt[locale],
        tone: "warn",
      },
    ),
  );
  return [
    { title: compareTexts[locale].catalog, rows: sideBySide(facts) },
    { title: compareTexts[locale].dimensions, rows: sideBySide(entries.map((entry) => dimensionsOf(entry, display))) },
  ];
}
