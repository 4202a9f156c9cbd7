import { and, arrayContains, eq, isNull, lt, type SQL, sql } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { secondFactors } from "@/db/schema/security";
import { accountTexts } from "@/lib/accounts/texts";
import type { Actor, Context } from "../request/context";
import { limitRate, refundRate } from "../request/rate-limit";
import { invalidField } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { sha256 } from "../runtime/secrets";
import { unsealKey } from "./sealed-key";

const RECOVERY_CODES = 10;
/** 120 bits, which is enough for a plain hash to keep them. */
const RECOVERY_BYTES = 15;

/** From the app, or a recovery code. */
export const codeSchema = z.string().max(100);

type Person = Pick<Actor, "id" | "email">;

function plain(code: string): string {
  return code.replace(/[\s-]/g, "").toUpperCase();
}

export function confirmedFactorOf(userId: string | typeof users.id): SQL | undefined {
  return and(eq(secondFactors.userId, userId), isNull(secondFactors.pendingIn));
}

export async function hasSecondFactor(db: Queryable, userId: string): Promise<boolean> {
  return (await db.$count(secondFactors, confirmedFactorOf(userId))) > 0;
}

export function newRecoveryCodes(): { recoveryCodes: string[]; recoveryHashes: string[] } {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: RECOVERY_BYTES }).base32);
  return { recoveryCodes: codes.map((code) => code.replace(/.{4}(?!$)/g, "$&-")), recoveryHashes: codes.map(sha256) };
}

/** The 30-second step of an app's code (RFC 6238). The steps either side count, for a phone whose clock is off. */
export function stepOf(code: string, secret: string, now: Date): number | null {
  const totp = new TOTP({ secret });
  const [token, timestamp] = [plain(code), now.getTime()];
  const drift = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}

/**
 * Uses up a code of a person who has a second factor, and says which kind it was. Call it only once the password is
 * proven, so that strangers cannot use up the tries.
 */
export async function spendCode(ctx: Context, { id, email }: Person, code = ""): Promise<"app" | "recovery" | "none"> {
  const { db, now, locale } = ctx;
  const [factor] = await db.select().from(secondFactors).where(confirmedFactorOf(id));
  if (!factor) return "none";
  if (plain(code) === "") throw invalidField("code", accountTexts[locale].codeNeeded);
  await limitRate(ctx, "code", id, email);

  const { lastStep, recoveryHashes } = secondFactors;
  const key = unsealKey(factor.secret, id);
  const [step, hash] = [key === null ? null : stepOf(code, key, now), sha256(plain(code))];
  const spent = await db
    .update(secondFactors)
    .set(step === null ? { recoveryHashes: sql`array_remove(${recoveryHashes}, ${hash})` } : { lastStep: step })
    .where(and(confirmedFactorOf(id), step === null ? arrayContains(recoveryHashes, [hash]) : lt(lastStep, step)))
    .returning({ lastStep });
  if (spent.length === 0) {
    await recordSecurityEvent(db, ctx, "wrongCode", email);
    throw invalidField("code", accountTexts[locale][key === null ? "appKeyLost" : "wrongCode"]);
  }
  await refundRate(ctx, "code", id);
  return step === null ? "recovery" : "app";
}
