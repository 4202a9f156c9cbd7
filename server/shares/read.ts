import { and, eq, gt, isNull, ne, or, sql } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { shares } from "@/db/schema/shares";
import { isStaff } from "@/lib/accounts/roles";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { textUpTo } from "@/lib/input";
import { type Caveat, caveatOf } from "@/lib/sheet/caveat";
import { isUpToDate, type RecheckAlert, recheckAlert, recheckSheet } from "@/lib/sheet/recheck";
import type { Sheet } from "@/lib/sheet/model";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";
import { Refusal } from "../request/refusal";
import { stateOf } from "./link";

export const tokenInput = z.object({ token: textUpTo(200) });
type TokenInput = z.output<typeof tokenInput>;

type Active = { state: "active"; name: string; sheet: Sheet; createdAt: string };
/** A closed link tells nothing of what it showed. */
type Closed = { state: "expired" | "revoked" | "unknown" };

interface Lookup {
  view: Active | Closed;
  salespersonId: string | null;
}

async function lookUp(db: Queryable, token: string, now: Date): Promise<Lookup> {
  const [row] = await db
    .select({ share: shares, role: users.role, disabledAt: users.disabledAt })
    .from(shares)
    .innerJoin(users, eq(users.id, shares.makerId))
    .where(eq(shares.token, token));
  if (!row) return { view: { state: "unknown" }, salespersonId: null };
  const { name, sheet, createdAt, makerId } = row.share;
  const state = stateOf(row.share, now);
  return {
    view: state === "active" ? { state, name, sheet, createdAt: createdAt.toISOString() } : { state },
    salespersonId: isStaff(row.role) && !row.disabledAt ? makerId : null,
  };
}

/** The sheet never changes, but a visitor is told if today's method or catalog no longer bears it out. */
export async function viewShare(
  ctx: Context,
  { token }: TokenInput,
): Promise<(Active & { setback: RecheckAlert | null; caveat: Caveat | null }) | Closed> {
  const { view } = await lookUp(ctx.db, token, ctx.now);
  if (view.state !== "active") return view;
  const [{ sheet }, catalog] = [view, await readCatalog(ctx)];
  const setback = isUpToDate(sheet, catalog) ? null : recheckAlert(sheet, recheckSheet(catalog, sheet));
  return { ...view, setback, caveat: caveatOf(sheet, catalog) };
}

/** An active link's content, and its maker if they work in sales today. Any other link is refused with the reason. */
export async function readShare(
  db: Queryable,
  token: string,
  { now, locale }: Pick<Context, "now" | "locale">,
): Promise<{ name: string; sheet: Sheet; salespersonId: string | null }> {
  const { view, salespersonId } = await lookUp(db, token, now);
  if (view.state === "active") return { name: view.name, sheet: view.sheet, salespersonId };
  const t = shareTexts[locale];
  throw new Refusal("notFound", `${t.closed[view.state]}. ${t.closedHelp}`);
}

/** Counts a visit to an active link by anybody but its maker. */
export async function recordOpen({ db, now, currentActor }: Context, { token }: TokenInput): Promise<void> {
  const visitor = await currentActor();
  await db
    .update(shares)
    .set({ openCount: sql`${shares.openCount} + 1`, lastOpenedAt: now })
    .where(
      and(
        eq(shares.token, token),
        isNull(shares.revokedAt),
        or(isNull(shares.expiresAt), gt(shares.expiresAt, now)),
        visitor ? ne(shares.makerId, visitor.id) : undefined,
      ),
    );
}
