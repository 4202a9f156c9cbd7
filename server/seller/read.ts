import type { Queryable } from "@/db/client";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER, type Seller } from "@/lib/seller";

export async function readSeller(db: Queryable): Promise<Seller> {
  const [row] = await db.select().from(seller);
  if (!row) return DEFAULT_SELLER;
  const { id, logoVersion, ...settings } = row;
  return settings;
}
