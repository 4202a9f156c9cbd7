import { and, isNull, ne } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { securitySettings } from "@/db/schema/security";
import { offeredEntries } from "@/lib/catalog/lookup";
import { DAY_MS } from "@/lib/i18n/dates";
import { findPrice } from "@/lib/prices/lookup";
import { readCatalog, readPriceList } from "../catalog/published";
import { readMailStatus } from "../mail/outbox";
import { readSecurity } from "../people/security";
import type { AdminContext } from "../request/context";
import { readSeller } from "../seller/settings";
import { offeredBrands } from "./brands";
import { readMarks } from "./marks";
import { mailState, type MailState } from "./test-mail";

const BACKUP_FRESH_DAYS = 7;

interface Step {
  isDone: boolean;
}

/** In the order in which they are best done. */
export interface Checklist {
  company: Step & { hasDetails: boolean; hasLogo: boolean };
  brands: Step & { names: string[] };
  prices: Step & { pricedNuts: number; nuts: number };
  mail: Step & { state: MailState };
  team: Step & { staff: number };
  backup: Step & { lastAt: string | null };
  security: Step & { isReviewed: boolean; warnings: number };
}

/** Read anew each time, so a step that stops holding comes back. */
export async function readChecklist(ctx: AdminContext): Promise<Checklist> {
  const { db, now } = ctx;
  const [seller, catalog, prices, marks, { isFailing }, security, rules, staff] = await Promise.all([
    readSeller(db),
    readCatalog(ctx),
    readPriceList(db),
    readMarks(db),
    readMailStatus(ctx),
    readSecurity(ctx),
    db.$count(securitySettings),
    db.$count(users, and(ne(users.role, "customer"), isNull(users.disabledAt))),
  ]);
  const [hasDetails, hasLogo] = [[seller.taxId, seller.address, seller.email].every(Boolean), seller.logo !== null];
  const names = offeredBrands(catalog);
  const hasChosen =
    Boolean(marks.brandsConfirmed) || [...catalog.manufacturers, ...catalog.series].some((row) => row.retired);
  const nuts = offeredEntries(catalog);
  const pricedNuts = nuts.filter(({ nut }) => typeof findPrice(prices, nut.code)?.priceCents === "number").length;
  const state = await mailState(db, marks.testMail?.subject, isFailing);
  const backupAgeDays = (now.getTime() - (marks.backup?.at.getTime() ?? 0)) / DAY_MS;
  const [isReviewed, warnings] = [rules > 0, security.warnings.length];
  return {
    company: { isDone: hasDetails && hasLogo, hasDetails, hasLogo },
    brands: { isDone: hasChosen && names.length > 0, names },
    prices: { isDone: pricedNuts > 0, pricedNuts, nuts: nuts.length },
    mail: { isDone: state === "delivered", state },
    team: { isDone: staff > 1, staff },
    backup: { isDone: backupAgeDays < BACKUP_FRESH_DAYS, lastAt: marks.backup?.at.toISOString() ?? null },
    security: { isDone: isReviewed && warnings === 0, isReviewed, warnings },
  };
}
