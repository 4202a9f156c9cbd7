import type { Contact } from "@/lib/customers/model";
import { formatTaxId, taxIdSchema } from "@/lib/input/tax-id";
import type { CustomerParty, SellerParty } from "@/lib/quote/document";
import { paletteOf } from "@/lib/seller/accent";
import type { Seller } from "@/lib/seller/model";

export function sellerParty({ name, taxId, address, email, phone, isSample }: Seller): SellerParty {
  return { name, taxId: formatTaxId(taxId), address, email, phone, logo: null, isSample };
}

/** What a PDF adds to the seller's party when it is printed. */
export function letterheadOf({ logo, accentColor }: Seller): Pick<SellerParty, "logo" | "accent"> {
  return { logo, accent: paletteOf(accentColor).accent };
}

export function customerParty({ name, company, taxId, phone, address }: Contact, email: string): CustomerParty {
  return { name, company, taxId: formatTaxId(taxIdSchema.safeParse(taxId).data ?? ""), address, email, phone };
}
