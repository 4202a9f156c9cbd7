import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER, type Seller } from "@/lib/seller/model";
import { sharedRead } from "../runtime/shared-read";

interface Brand extends Pick<Seller, "name" | "timeZone" | "isSample" | "showEstimates" | "accentColor"> {
  logoUrl: string | null;
  hasPrivacyNotice: boolean;
  hasTermsOfSale: boolean;
}

type Summary = Brand & Pick<Seller, "showAvailability" | "availabilityStamp">;

const { name, timeZone, isSample, showEstimates, accentColor, showAvailability, availabilityStamp } = seller;
const COLUMNS = {
  ...{ name, timeZone, isSample, showEstimates, accentColor, showAvailability, availabilityStamp },
  logoUrl: sql<string | null>`'/logo?v=' || ${seller.logoVersion}`,
  hasPrivacyNotice: sql<boolean>`${seller.privacyNotice} <> ''`,
  hasTermsOfSale: sql<boolean>`${seller.termsOfSale} <> ''`,
};

async function selectSummary(db: Queryable): Promise<Summary> {
  const [row] = await db.select(COLUMNS).from(seller);
  if (row) return row;
  const { name, timeZone, isSample, showEstimates, accentColor, showAvailability, availabilityStamp } = DEFAULT_SELLER;
  const nothing = { logoUrl: null, hasPrivacyNotice: false, hasTermsOfSale: false };
  return { name, timeZone, isSample, showEstimates, accentColor, showAvailability, availabilityStamp, ...nothing };
}

const reads = new WeakMap<Queryable, () => Promise<Summary>>();

/** The seller without the logo's bytes and the long texts. Callers at the same moment share one query. */
export function readSummary(db: Queryable): Promise<Summary> {
  const read = reads.get(db) ?? sharedRead(() => selectSummary(db));
  reads.set(db, read);
  return read();
}

/** What every page needs of the seller, and anybody may know. */
export async function readBrand(db: Queryable): Promise<Brand> {
  const { showAvailability, availabilityStamp, ...brand } = await readSummary(db);
  return brand;
}
