import type { CatalogContent } from "@/lib/catalog/model";
import { BRESSANE, BRESSANE_NUTS, BRESSANE_SERIES } from "./bressane";
import { OBR, OBR_NUTS, OBR_SERIES } from "./obr";
import { SUPPORT_UNITS } from "./support-units";

/** Version 1 of a new installation. One that exists keeps its own: what is added here is offered to it as a draft. */
export const FIRST_CATALOG: CatalogContent = {
  manufacturers: [OBR, BRESSANE],
  series: [...OBR_SERIES, ...BRESSANE_SERIES],
  nuts: [...OBR_NUTS, ...BRESSANE_NUTS],
  supportUnits: SUPPORT_UNITS,
};
