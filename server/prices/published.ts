import type { Queryable } from "@/db/client";
import type { PriceList } from "@/lib/prices/model";
import { currentVersion } from "../catalog/versions";

/** The current price list. Inside a transaction, pass the transaction. */
export function readPriceList(db: Queryable): Promise<PriceList> {
  return currentVersion(db, "prices");
}
