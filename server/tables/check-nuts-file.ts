import type { Nut } from "@/lib/catalog/model";
import { checkNuts } from "@/lib/catalog/plausibility";
import { type Merge, mergeTable } from "@/lib/tables/import/merge";
import type { ReadTable } from "@/lib/tables/import/read-table";

/** A table of nuts on its own, with no database: every row is new, and any manufacturer or series is taken to exist. */
export function checkNutsFile(read: ReadTable): Promise<Merge<Nut>> {
  return mergeTable("nuts", read, { rows: [], manufacturers: [], series: [], check: checkNuts });
}
