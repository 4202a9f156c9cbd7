import { z } from "zod";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { publicationOf, TABLE_NAMES } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { readDraft } from "../catalog/draft";
import type { Context } from "../request/context";
import { FILE_FORMATS, writeTable } from "./write-table";

export const exportInput = z.object({ table: z.enum(TABLE_NAMES).default("nuts"), format: z.enum(FILE_FORMATS) });

/** The table as the draft has it, so that importing the file changes nothing. */
export async function exportTable(
  { db, locale }: Pick<Context, "db" | "locale">,
  { table, format }: z.output<typeof exportInput>,
): Promise<ServedFile> {
  const { tables } = await readDraft(db, publicationOf(table));
  const name = `fuso-${TABLES[table].label[locale].toLowerCase()}`;
  return servedFile(name, format, await writeTable(table, tables[table], format, locale));
}
