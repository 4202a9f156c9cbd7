import { and, eq, isNotNull, type SQL } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { secondFactors } from "@/db/schema/security";
import { isStaff } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import { recordAudit } from "../audit/record";
import type { Actor, Context, UserContext } from "../request/context";
import { clearRate } from "../request/rate-limit";
import { invalidField, Refusal } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { publicUrl } from "../runtime/environment";
import { readSecuritySettings } from "../security/settings";
import { readSeller } from "../seller/settings";
import { mailLink } from "./account-mail";
import { codeSchema, confirmedFactorOf, newRecoveryCodes, stepOf } from "./codes";
import { confirmIdentity, type Identity } from "./confirm-password";
import { accountMailTexts } from "./mail.texts";
import { sealKey, unsealKey } from "./sealed-key";
import { endSessions } from "./sessions";

export const codeInput = z.object({ code: codeSchema });

interface SecondFactor {
  isOn: boolean;
  isRequired: boolean;
  recoveryCodesLeft: number;
  /** What to give the app, while this session is setting it up. */
  setup: { secret: string; uri: string } | null;
}

export async function readSecondFactor({ db, actor }: UserContext): Promise<SecondFactor> {
  const [factor] = await db.select().from(secondFactors).where(eq(secondFactors.userId, actor.id));
  const secret = factor?.pendingIn === actor.sessionId ? unsealKey(factor.secret, actor.id) : null;
  // A colon would end the issuer in the app's reading of the address.
  const issuer = (await readSeller(db)).name.replaceAll(":", " ");
  return {
    isOn: factor?.pendingIn === null,
    isRequired: isStaff(actor.role) && (await readSecuritySettings(db)).requireStaffSecondFactor,
    recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
    setup: secret ? { secret, uri: new TOTP({ issuer, label: actor.email, secret }).toString() } : null,
  };
}

/** Not for an unverified address: a stranger who signed up with it could then keep its owner out for good. */
export async function startSecondFactor(ctx: UserContext, identity: Identity): Promise<void> {
  const { db, actor, locale } = ctx;
  if (!actor.emailVerified) throw new Refusal("conflict", accountTexts[locale].verifyFirst);
  await confirmIdentity(ctx, identity);
  const set = { secret: sealKey(new Secret().base32, actor.id), pendingIn: actor.sessionId };
  const started = await db
    .insert(secondFactors)
    .values({ userId: actor.id, ...set })
    .onConflictDoUpdate({ target: secondFactors.userId, set, setWhere: isNotNull(secondFactors.pendingIn) })
    .returning({ userId: secondFactors.userId });
  if (started.length === 0) throw new Refusal("conflict", accountTexts[locale].secondFactorChanged);
}

function pendingFactorOf({ id, sessionId }: Actor): SQL | undefined {
  return and(eq(secondFactors.userId, id), eq(secondFactors.pendingIn, sessionId));
}

/** Forgets the key that this session was shown. A second factor that is on stays on. */
export async function cancelSecondFactor({ db, actor }: UserContext): Promise<void> {
  await db.delete(secondFactors).where(pendingFactorOf(actor));
}

/** Ends the other sessions, and tells the log and the owner of the mailbox. */
async function announce(
  tx: Queryable,
  ctx: Pick<Context, "now" | "locale" | "clientAddress">,
  { id, email, sessionId }: Pick<Actor, "id" | "email"> & { sessionId?: string },
  change: "secondFactorOn" | "secondFactorOff",
): Promise<void> {
  await endSessions(tx, id, sessionId);
  await recordSecurityEvent(tx, ctx, change, email);
  await mailLink(tx, email, ctx.locale, accountMailTexts[ctx.locale][change], publicUrl("/account/security"));
}

export async function confirmSecondFactor(ctx: UserContext, code: string): Promise<{ recoveryCodes: string[] }> {
  const { db, actor, now, locale } = ctx;
  const { recoveryCodes, recoveryHashes } = newRecoveryCodes();
  await db.transaction(async (tx) => {
    const pending = pendingFactorOf(actor);
    const [factor] = await tx.select().from(secondFactors).where(pending).for("update");
    const key = factor && unsealKey(factor.secret, actor.id);
    if (!key) throw new Refusal("conflict", accountTexts[locale].secondFactorChanged);
    const lastStep = stepOf(code, key, now);
    if (lastStep === null) throw invalidField("code", accountTexts[locale].wrongCode);
    await tx.update(secondFactors).set({ pendingIn: null, lastStep, recoveryHashes }).where(pending);
    await announce(tx, ctx, actor, "secondFactorOn");
  });
  return { recoveryCodes };
}

/** The old ones stop working. */
export async function renewRecoveryCodes(ctx: UserContext, identity: Identity): Promise<{ recoveryCodes: string[] }> {
  const { db, actor, locale } = ctx;
  await confirmIdentity(ctx, identity);
  const { recoveryCodes, recoveryHashes } = newRecoveryCodes();
  const renewed = await db
    .update(secondFactors)
    .set({ recoveryHashes })
    .where(confirmedFactorOf(actor.id))
    .returning({ userId: secondFactors.userId });
  if (renewed.length === 0) throw new Refusal("conflict", accountTexts[locale].secondFactorChanged);
  await recordSecurityEvent(db, ctx, "recoveryCodesRenewed", actor.email);
  return { recoveryCodes };
}

async function deleteFactor(tx: Queryable, userId: string): Promise<boolean> {
  const deleted = await tx.delete(secondFactors).where(confirmedFactorOf(userId)).returning();
  return deleted.length > 0;
}

/** Also where it is required, as for a new phone: the user can then do nothing but set it up again. */
export async function removeSecondFactor(ctx: UserContext, identity: Identity): Promise<void> {
  await confirmIdentity(ctx, identity);
  await ctx.db.transaction(async (tx) => {
    if (await deleteFactor(tx, ctx.actor.id)) await announce(tx, ctx, ctx.actor, "secondFactorOff");
  });
}

/** For whoever runs the server, who vouches for the person. False if the address has no second factor. */
export async function resetSecondFactor({ db, now }: Pick<Context, "db" | "now">, email: string): Promise<boolean> {
  const [user] = await db.select().from(users).where(eq(users.email, email));
  if (!user) return false;
  await clearRate({ db }, "code", user.id);
  return db.transaction(async (tx) => {
    if (!(await deleteFactor(tx, user.id))) return false;
    await announce(tx, { now, locale: user.locale, clientAddress: "" }, user, "secondFactorOff");
    await recordAudit(tx, { now }, "person.secondFactorReset", email);
    return true;
  });
}
