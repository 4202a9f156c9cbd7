import { randomBytes } from "node:crypto";
import type { Transaction } from "@/db/client";
import { shares } from "@/db/schema/shares";
import { isStaff } from "@/lib/accounts/roles";
import { DAY_MS } from "@/lib/i18n/dates";
import { numberIn } from "@/lib/input";
import type { Sheet } from "@/lib/sheet/model";
import { recordAudit } from "../audit/record";
import type { UserContext } from "../request/context";
import { linkColumns, type ShareLink, toShareLink } from "./link";

/** 128 bits in 22 characters: unguessable, and short enough for a message or a coarse QR code. */
const TOKEN_BYTES = 16;

/** Left out, the link lasts until it is revoked. */
export const expiresInDaysSchema = numberIn({ min: 1, max: 365, integer: true }).optional();

interface NewShare {
  name: string;
  sheet: Sheet;
  expiresInDays?: number;
  configurationId?: string;
}

/** The caller has checked that the actor may see this sheet. The link and its audit entry share the transaction. */
export async function createShare(
  { db, actor, now }: Pick<UserContext, "actor" | "now"> & { db: Transaction },
  { name, sheet, expiresInDays, configurationId }: NewShare,
): Promise<ShareLink> {
  const [row] = await db
    .insert(shares)
    .values({
      token: randomBytes(TOKEN_BYTES).toString("base64url"),
      makerId: actor.id,
      configurationId,
      name,
      nutCode: sheet.nut.code,
      sheet,
      createdAt: now,
      expiresAt: expiresInDays ? new Date(now.getTime() + expiresInDays * DAY_MS) : null,
    })
    .returning(linkColumns);
  if (!row) throw new Error("The new share was not returned.");
  if (isStaff(actor.role)) await recordAudit(db, { actor, now }, "share.created", name);
  return toShareLink(row, now);
}
