import { type AnyColumn, ilike, or, sql, type SQL } from "drizzle-orm";
import { codeKey } from "@/lib/catalog/lookup";

/** Rows in which any of the columns holds the text, taken literally. No text, no condition. */
export function containsText(text: string, ...columns: (AnyColumn | SQL)[]): SQL | undefined {
  if (text === "") return undefined;
  const pattern = `%${text.replace(/[\\%_]/g, "\\$&")}%`;
  return or(...columns.map((column) => ilike(sql`${column}`, pattern)));
}

/** Rows whose name holds the text, or whose nut's code does however it is punctuated. */
export function namedOrCoded(
  search: string,
  { name, nutCode }: Record<"name" | "nutCode", AnyColumn>,
): SQL | undefined {
  return or(containsText(search, name), containsText(codeKey(search), sql`translate(${nutCode}, ' .,-', '')`));
}
