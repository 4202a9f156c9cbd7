import type { Queryable } from "@/db/client";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER, type Seller } from "@/lib/seller/model";
import { sharedRead } from "../runtime/shared-read";

interface Brand extends Pick<Seller, "name" | "timeZone" | "isSample" | "showEstimates"> {
  logoUrl: string | null;
}

async function selectBrand(db: Queryable): Promise<Brand> {
  const [row] = await db
    .select({
      name: seller.name,
      timeZone: seller.timeZone,
      isSample: seller.isSample,
      showEstimates: seller.showEstimates,
      logoVersion: seller.logoVersion,
    })
    .from(seller);
  const { name, timeZone, isSample, showEstimates } = row ?? DEFAULT_SELLER;
  return { name, timeZone, isSample, showEstimates, logoUrl: row?.logoVersion ? `/logo?v=${row.logoVersion}` : null };
}

const reads = new WeakMap<Queryable, () => Promise<Brand>>();

/** What every page needs of the seller, without the logo's bytes. Callers at the same moment share one query. */
export function readBrand(db: Queryable): Promise<Brand> {
  const read = reads.get(db) ?? sharedRead(() => selectBrand(db));
  reads.set(db, read);
  return read();
}
