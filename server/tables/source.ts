import { z } from "zod";
import type { Locale } from "@/lib/i18n";
import { numberIn, textUpTo } from "@/lib/input";
import { DECIMAL_MARKS } from "@/lib/tables/import/file-numbers";
import { FORCE_UNITS } from "@/lib/tables/import/file-units";
import { MAX_COLUMNS, MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { TABLE_NAMES } from "@/lib/tables/rows";
import { readTableFile } from "./read-file";

const name = textUpTo(60);

/** What a file cannot say about itself. */
export const fileOptions = z.object({
  table: z.enum(TABLE_NAMES).default("nuts"),
  sheet: name.optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  forceUnit: z.enum(FORCE_UNITS.map((unit) => unit.name)).optional(),
});

export const sourceInput = fileOptions.extend({
  // Somewhat over the limit, so that a file just past it gets the refusal that names the limit in megabytes.
  contentBase64: z.string().max(2 * MAX_FILE_BYTES),
  mapping: z
    .object({
      firstLine: numberIn({ min: 1, max: 1_000_000, integer: true }),
      columns: z.array(z.object({ key: name.nullable(), unit: name.nullable() })).max(MAX_COLUMNS),
      fixed: z.record(name, textUpTo(200)).refine((values) => Object.keys(values).length <= MAX_COLUMNS),
    })
    .optional(),
});

export function readSource(
  { contentBase64, ...options }: z.output<typeof sourceInput>,
  locale: Locale,
): Promise<ReadTable> {
  return readTableFile(Buffer.from(contentBase64, "base64"), options, locale);
}
