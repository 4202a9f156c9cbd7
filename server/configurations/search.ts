import { type AnyColumn, or, type SQL, sql } from "drizzle-orm";
import { containsText } from "@/db/search";
import { codeKey } from "@/lib/catalog/lookup";

/** Rows whose name holds the text, or whose nut's code does however it is punctuated. */
export function namedOrCoded(
  search: string,
  { name, nutCode }: Record<"name" | "nutCode", AnyColumn>,
): SQL | undefined {
  return or(containsText(search, name), containsText(codeKey(search), sql`translate(${nutCode}, ' .,-', '')`));
}
