import type { Queryable } from "@/db/client";
import type { Locale } from "@/lib/i18n";
import { type Caveat, shortfallsOf, shortThreadOf } from "@/lib/sheet/caveat";
import type { Choice } from "@/lib/sheet/choice";
import { keptChoice } from "@/lib/sheet/kept-unit";
import { verdictByMethod1 } from "@/lib/sheet/method-1";
import type { Sheet } from "@/lib/sheet/model";
import { SPAN_OVER_THREAD_MM } from "@/lib/sizing/lengths";
import { readCatalog } from "../catalog/published";
import { choiceOfRow, type PinnedChoice } from "./owned";

interface Reader {
  db: Queryable;
  locale: Locale;
}

/** The choice to size. One that was saved under method 1 keeps the support unit, and so the shaft, that it had. */
export async function keptChoiceOfRow(ctx: Reader, row: PinnedChoice): Promise<Choice> {
  const choice = choiceOfRow(row);
  return row.methodVersion === 1 ? keptChoice(await readCatalog(ctx, row.catalogVersion), choice) : choice;
}

/** How today's sheet differs from what its owner saw under method 1, on the same catalog. Null if it does not. */
export async function changeOfMethod(ctx: Reader, row: PinnedChoice, sheet: Sheet): Promise<Caveat | null> {
  const { application } = row;
  const { report, screw, assembly } = sheet;
  if (row.methodVersion !== 1 || !application || !report) return null;
  const was = verdictByMethod1(application, screw, (await readCatalog(ctx, row.catalogVersion)).supportUnits);
  const spanMm = application.bearingSpanMm;
  const shortThread = spanMm ? shortThreadOf(spanMm - SPAN_OVER_THREAD_MM, assembly.threadLengthMm) : null;
  if (was === report.verdict && !shortThread) return null;
  const shortfalls = shortfallsOf(report.checks);
  return { was, verdict: report.verdict, isNewMethod: true, newCatalogVersion: null, shortfalls, shortThread };
}
