import { z } from "zod";
import { numberIn, textUpTo } from "@/lib/input";
import { DECIMAL_MARKS } from "@/lib/quantities/decimal-mark";
import { FORCE_UNITS } from "@/lib/tables/import/file-units";
import { MAX_COLUMNS, MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import { MAX_NEWCOMERS } from "@/lib/tables/import/newcomers";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { TABLE_NAMES } from "@/lib/tables/rows";
import type { Editor } from "../catalog/draft";
import type { AdminContext } from "../request/context";
import { readLessons } from "./mappings";
import { openTableFile, readOpened } from "./read-file";

const name = textUpTo(60);
const cells = z.record(name, textUpTo(200)).refine((values) => Object.keys(values).length <= MAX_COLUMNS);
const newcomers = z.array(cells).max(MAX_NEWCOMERS).default([]);

/** What a file cannot say about itself. */
export const fileOptions = z.object({
  table: z.enum(TABLE_NAMES).default("nuts"),
  sheet: name.optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  forceUnit: z.enum(FORCE_UNITS).optional(),
  fixed: cells.optional(),
  estimateRoot: z.boolean().optional(),
});

export const sourceInput = fileOptions.extend({
  // Somewhat over the limit, so that a file just past it gets the refusal that names the limit in megabytes.
  contentBase64: z.string().max(2 * MAX_FILE_BYTES),
  mapping: z
    .object({
      firstLine: numberIn({ min: 1, max: 1_000_000, integer: true }),
      columns: z.array(z.object({ key: name.nullable(), unit: name.nullable() })).max(MAX_COLUMNS),
      fixed: cells,
    })
    .optional(),
  create: z.object({ manufacturers: newcomers, series: newcomers }).optional(),
});

export async function readSource(
  { db, locale, onProgress }: AdminContext & Editor,
  { contentBase64, ...options }: z.output<typeof sourceInput>,
): Promise<ReadTable> {
  const file = await openTableFile(Buffer.from(contentBase64, "base64"), options, locale);
  return readOpened(file, { ...options, lessons: await readLessons(db, options.table) }, onProgress);
}
