import { type AnyColumn, ilike, inArray, or, sql, type SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { codeKey } from "@/lib/catalog/lookup";
import { searchWords } from "@/lib/customers/search";
import type { Queryable } from "./client";

const FEW = 200;

/**
 * The rows in which every word typed begins a word. Asked for one page in order, PostgreSQL would walk the whole
 * table for a rare word, so a few matches are fetched first, through the words' index. Many fill a page soon enough.
 */
export async function matchingWords(
  db: Queryable,
  table: PgTable & Record<"id" | "searchWords", AnyColumn>,
  search: string,
): Promise<SQL | undefined> {
  if (search === "") return undefined;
  // They hold only letters and digits, so none is an operator.
  const prefixes = searchWords(search).map((word) => `${word}:*`);
  if (prefixes.length === 0) return sql`false`;
  const matches = sql`${table.searchWords} @@ ${prefixes.join(" & ")}::tsquery`;
  const found = await db.execute<{ id: string }>(sql`
    with found as materialized (select ${table.id} from ${table} where ${matches})
    select id from found limit ${FEW}::integer`);
  const ids = found.map(({ id }) => id);
  return ids.length < FEW ? inArray(table.id, ids) : matches;
}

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
