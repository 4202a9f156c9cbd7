import { FIRST_CATALOG } from "@/db/catalog-v1";
import { buildSheet } from "@/lib/sheet/build";
import { choiceSchema } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";

/** The sheet of a nut of the first catalog. `choice` holds an application, or a thread length and grade. */
export function sheetFor(nutCode: string, choice: object): Sheet {
  const sheet = buildSheet({ ...FIRST_CATALOG, version: 1 }, choiceSchema.parse({ nutCode, ...choice }));
  if (!sheet) throw new Error(`The first catalog has no ${nutCode}`);
  return sheet;
}
