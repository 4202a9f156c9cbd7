import { sql } from "drizzle-orm";
import { boolean, check, integer, pgTable, text } from "drizzle-orm/pg-core";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import { readTaxLines } from "@/lib/seller/stored";
import { storedJson } from "../columns";

/** At most one row; without it the defaults hold. */
export const seller = pgTable(
  "seller",
  {
    id: integer().primaryKey().default(1),
    name: text().notNull(),
    taxId: text().notNull(),
    address: text().notNull(),
    email: text().notNull(),
    phone: text().notNull(),
    logo: text(),
    /** Changes with the logo, so that browsers may keep its URL for good. */
    logoVersion: text().generatedAlwaysAs(sql`md5(logo)`),
    timeZone: text().notNull(),
    isSample: boolean().notNull(),
    showEstimates: boolean().notNull(),
    showAvailability: boolean().notNull().default(false),
    availabilityStamp: text().notNull().default(""),
    accentColor: text().notNull().default(""),
    privacyNotice: text().notNull().default(""),
    termsOfSale: text().notNull().default(""),
    embedOrigins: text().array().notNull().default([]),
    paymentTerms: text().notNull(),
    freight: text({ enum: FREIGHT_TERMS }).notNull(),
    ncm: text().notNull(),
    taxLines: storedJson("jsonb", readTaxLines)().notNull(),
    validityDays: integer().notNull(),
  },
  (table) => [check("seller_one_row", sql`${table.id} = 1`)],
);
