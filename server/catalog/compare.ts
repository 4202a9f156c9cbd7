import type { z } from "zod";
import { numberIn } from "@/lib/input";
import { type ListInput, listInput, type Page } from "@/lib/input/paging";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import { compareTables, countChanges, type RowChange } from "@/lib/tables/compare";
import type { Publication, Tables } from "@/lib/tables/rows";
import { namesMatch } from "@/lib/tables/search-rows";
import type { AdminContext } from "../request/context";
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
  /** Against 0, the empty publication, every row of `to` shows as added. */
  from: numberIn({ min: 0, max: 1_000_000_000, integer: true }),
  to: catalogVersionSchema,
});

export async function compareVersions(
  ctx: AdminContext,
  publication: Publication,
  input: z.output<typeof compareInput>,
): Promise<ChangesPage> {
  const from = input.from === 0 ? NO_VERSION : await readVersion(ctx, publication, input.from);
  return pageOfChanges(from, await readVersion(ctx, publication, input.to), input);
}
