import { inArray, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import { searchWords } from "@/lib/quote/search";

const FEW = 200;

/**
 * The quotes in which every word typed begins a word. Asked for one page in order, PostgreSQL would walk the whole
 * table for a rare word, so a few matches are fetched first, through the words' index. Many fill a page soon enough.
 */
export async function matching(db: Queryable, search: string): Promise<SQL | undefined> {
  if (search === "") return undefined;
  // They hold only letters and digits, so none is an operator.
  const prefixes = searchWords(search).map((word) => `${word}:*`);
  if (prefixes.length === 0) return sql`false`;
  const matches = sql`${quotes.searchWords} @@ ${prefixes.join(" & ")}::tsquery`;
  const found = await db.execute<{ id: string }>(sql`
    with found as materialized (select ${quotes.id} from ${quotes} where ${matches})
    select id from found limit ${FEW}::integer`);
  const ids = found.map(({ id }) => id);
  return ids.length < FEW ? inArray(quotes.id, ids) : matches;
}
