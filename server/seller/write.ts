import type { Queryable } from "@/db/client";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER, type Seller } from "@/lib/seller";

export async function writeSeller(tx: Queryable, changes: Partial<Seller>): Promise<void> {
  await tx
    .insert(seller)
    .values({ ...DEFAULT_SELLER, ...changes })
    .onConflictDoUpdate({ target: seller.id, set: changes });
}
