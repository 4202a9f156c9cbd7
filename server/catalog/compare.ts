import type { z } from "zod";
import { compareTables, countChanges, type RowChange } from "@/lib/catalog/compare";
import type { Book, Tables } from "@/lib/catalog/rows";
import { namesMatch } from "@/lib/catalog/search-rows";
import { numberIn } from "@/lib/input";
import { type ListInput, listInput, type Page } from "@/lib/paging";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import type { AdminContext } from "../context";
import { pageOf } from "./inputs";
import { readVersion } from "./published";
import { NO_VERSION } from "./versions";

export interface ChangesPage extends Page<RowChange> {
  /** Of all changes, whatever the search. */
  counts: Record<RowChange["kind"], number>;
}

export function pageOfChanges(before: Tables, after: Tables, { search, page }: ListInput): ChangesPage {
  const changes = compareTables(before, after);
  const found = changes.filter(({ name }) => namesMatch(search, [name]));
  return { ...pageOf(found, page), counts: countChanges(changes) };
}

export const compareInput = listInput.extend({
  /** Against 0, the empty book, every row of `to` shows as added. */
  from: numberIn({ min: 0, max: 1_000_000_000, integer: true }),
  to: catalogVersionSchema,
});

export async function compareVersions(
  ctx: AdminContext,
  book: Book,
  input: z.output<typeof compareInput>,
): Promise<ChangesPage> {
  const from = input.from === 0 ? NO_VERSION : await readVersion(ctx, book, input.from);
  return pageOfChanges(from, await readVersion(ctx, book, input.to), input);
}
