import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { applicationRows } from "@/lib/report/application";
import { checkRow } from "@/lib/report/checks";
import { remedyRow } from "@/lib/report/remedies";
import { sheetSections } from "@/lib/report/sections";
import { keyFigures, nutRows, sizedOf, verdictSummary } from "@/lib/report/summary";
import { warningRows } from "@/lib/report/warnings";
import type { Sheet } from "@/lib/sheet/model";
import { orderDescription, partsList } from "@/lib/sheet/order";

const ENGLISH = { locale: "en", units: DEFAULT_UNITS } as const;

/** The words and figures that pages and PDFs print of a sheet. */
export function shownOf(sheet: Sheet) {
  const sized = sizedOf(sheet);
  return {
    verdict: verdictSummary(sheet.report, ENGLISH),
    keyFigures: sized && keyFigures(sized.report, ENGLISH),
    checks: sized && sized.report.checks.map((check) => checkRow(check, ENGLISH, sheet.report.methodVersion)),
    warnings: warningRows(sheet.warnings, ENGLISH),
    remedies: sheet.remedies.map((remedy) => remedyRow(remedy, sheet.application, ENGLISH)),
    application: sized && applicationRows(sized, ENGLISH),
    nut: nutRows(sheet, ENGLISH),
    order: [orderDescription(sheet, "en"), ...partsList(sheet, "en").map(({ description }) => description)],
    sections: sheetSections(sheet, ENGLISH).map(({ id, digest, rows, table, workings, charts }) => ({
      id,
      digest,
      rows,
      table,
      workings: workings?.map((working) => Object.values(working).join(" | ")),
      charts: charts?.map(({ picture }) => picture.description),
    })),
  };
}
