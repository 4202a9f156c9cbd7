import { and, eq, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { accountTokens } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { Context } from "../request/context";
import { Refusal } from "../request/refusal";
import { publicUrl } from "../runtime/environment";
import { randomSecret, sha256 } from "../runtime/secrets";

type Token = typeof accountTokens.$inferSelect;
type Purpose = Token["purpose"];
type Reader = Pick<Context, "now" | "locale">;

const HOUR_MS = 3_600_000;

const LINKS: Record<Purpose, { path: string; hours: number }> = {
  verify: { path: "/verify", hours: 7 * 24 },
  reset: { path: "/reset-password", hours: 1 },
  invitation: { path: "/invitation", hours: 7 * 24 },
  changeEmail: { path: "/change-email", hours: 1 },
  firstAdmin: { path: "/setup", hours: 7 * 24 },
};

export const tokenInput = z.object({ token: z.string().max(200) });

/** Makes a one-time link, and returns the only copy of it. */
export async function issueLink(
  tx: Queryable,
  now: Date,
  purpose: Purpose,
  email: string,
  grants: Partial<Pick<Token, "role" | "newEmail">> = {},
): Promise<string> {
  const { path, hours } = LINKS[purpose];
  const token = randomSecret();
  const expiresAt = new Date(now.getTime() + hours * HOUR_MS);
  await tx.insert(accountTokens).values({ hash: sha256(token), purpose, email, ...grants, expiresAt });
  return publicUrl(`${path}?token=${token}`);
}

function isLive(purpose: Purpose, token: string, now: Date): SQL | undefined {
  return and(
    eq(accountTokens.hash, sha256(token)),
    eq(accountTokens.purpose, purpose),
    gt(accountTokens.expiresAt, now),
  );
}

export function deadLink({ locale }: Reader): Refusal {
  return new Refusal("notFound", accountTexts[locale].deadLink);
}

export async function readToken(db: Queryable, reader: Reader, purpose: Purpose, token: string): Promise<Token> {
  const [found] = await db
    .select()
    .from(accountTokens)
    .where(isLive(purpose, token, reader.now));
  if (!found) throw deadLink(reader);
  return found;
}

/** Of two uses at once, one gets the token. */
export async function spendToken(tx: Queryable, reader: Reader, purpose: Purpose, token: string): Promise<Token> {
  const [spent] = await tx
    .delete(accountTokens)
    .where(isLive(purpose, token, reader.now))
    .returning();
  if (!spent) throw deadLink(reader);
  return spent;
}

/** Without a purpose, all the links of the address. Returns how many there were. */
export async function revokeLinks(tx: Queryable, email: string, purpose?: Purpose): Promise<number> {
  const revoked = await tx
    .delete(accountTokens)
    .where(and(eq(accountTokens.email, email), purpose && eq(accountTokens.purpose, purpose)))
    .returning({ hash: accountTokens.hash });
  return revoked.length;
}
