import { findEntry } from "@/lib/catalog/lookup";
import type { Item } from "@/lib/quote/item";
import { isKnownToMethod1, verdictByMethod1 } from "@/lib/sheet/method-1";
import { screwOfEntry } from "@/lib/sizing/screw";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";

/**
 * A program written for release 1.0 confirms only the lines that fail by method 1 on the catalog that it named. A line
 * that fails for a later reason must not turn its call down: it is printed as failing.
 */
export async function failedInFirstRelease(ctx: Context, { sheet }: Item, version?: number): Promise<boolean> {
  if (!sheet?.application || sheet.report?.verdict !== "fail") return false;
  if (!isKnownToMethod1(sheet.application)) return true;
  const catalog = await readCatalog(ctx, version ?? sheet.askedOnVersion ?? sheet.catalogVersion);
  const entry = [sheet.nut.code, ...sheet.nut.formerCodes].map((code) => findEntry(catalog, code)).find(Boolean);
  return !entry || verdictByMethod1(sheet.application, screwOfEntry(entry), catalog.supportUnits) === "fail";
}

/** The positions, from 1, of the lines that `test` holds for, as a text. */
export async function positionsOf<Line>(
  lines: readonly Line[],
  test: (line: Line, index: number) => boolean | Promise<boolean>,
): Promise<string> {
  const held = await Promise.all(lines.map(async (line, index) => test(line, index)));
  return held.flatMap((holds, index) => (holds ? index + 1 : [])).join(", ");
}
