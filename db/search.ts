import { type AnyColumn, ilike, or, sql, type SQL } from "drizzle-orm";
import { codeKey } from "@/lib/catalog/lookup";

/** Rows in which any of the columns holds the text, taken literally. No text, no condition. */
export function containsText(text: string, ...columns: (AnyColumn | SQL)[]): SQL | undefined {
  if (text === "") return undefined;
  const lower = text.toLowerCase();
  const pattern = `%${lower.replace(/[\\%_]/g, "\\$&")}%`;
  // A database with locale C knows the case of ASCII alone, so it is told that of the text's other letters.
  const letters = (lower.match(/\P{ASCII}/gu) ?? []).filter((letter) => letter.toUpperCase().length === letter.length);
  const [small, capital] = [letters.join(""), letters.join("").toUpperCase()];
  const folded = (column: AnyColumn | SQL): SQL =>
    small ? sql`translate(${column}, ${capital}, ${small})` : sql`${column}`;
  return or(...columns.map((column) => ilike(folded(column), pattern)));
}

/** Rows whose name holds the text, or whose nut's code does however it is punctuated. */
export function namedOrCoded(
  search: string,
  { name, nutCode }: Record<"name" | "nutCode", AnyColumn>,
): SQL | undefined {
  return or(containsText(search, name), containsText(codeKey(search), sql`translate(${nutCode}, ' .,-', '')`));
}
