import type { Queryable } from "@/db/client";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER, type Seller } from "@/lib/seller/model";

export async function readSeller(db: Queryable): Promise<Seller> {
  const [row] = await db.select().from(seller);
  if (!row) return DEFAULT_SELLER;
  const { id, logoVersion, ...settings } = row;
  return settings;
}

export async function writeSeller(tx: Queryable, changes: Partial<Seller>): Promise<void> {
  await tx
    .insert(seller)
    .values({ ...DEFAULT_SELLER, ...changes })
    .onConflictDoUpdate({ target: seller.id, set: changes });
}
