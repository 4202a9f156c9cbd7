import { type AnyColumn, ilike, or, type SQL, sql } from "drizzle-orm";

/** Rows in which any of the columns holds the text, taken literally. No text, no condition. */
export function containsText(text: string, ...columns: (AnyColumn | SQL)[]): SQL | undefined {
  if (text === "") return undefined;
  const pattern = `%${text.replace(/[\\%_]/g, "\\$&")}%`;
  return or(...columns.map((column) => ilike(sql`${column}`, pattern)));
}
