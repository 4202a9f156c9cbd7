import { and, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Queryable, Transaction } from "@/db/client";
import { configurations } from "@/db/schema/configurations";
import type { Choice } from "@/lib/sheet/choice";
import type { UserContext } from "../request/context";
import { knownId, notFound } from "../request/refusal";

export const idInput = z.object({ id: z.string().max(100) });
export type IdInput = z.output<typeof idInput>;

export type ConfigurationRow = typeof configurations.$inferSelect;
export type StoredChoice = Pick<
  ConfigurationRow,
  "nutCode" | "catalogVersion" | "application" | "threadLengthMm" | "grade" | "endsCode"
>;
export type PinnedChoice = StoredChoice & Pick<ConfigurationRow, "methodVersion">;
type Owner = Pick<UserContext, "actor" | "locale">;

export function choiceOfRow({
  nutCode,
  catalogVersion,
  application,
  threadLengthMm,
  grade,
  endsCode,
}: StoredChoice): Choice {
  if (application) return { nutCode, catalogVersion, application };
  if (threadLengthMm === null || grade === null) throw new Error("A configuration has neither application nor length.");
  return { nutCode, catalogVersion, threadLengthMm, grade, ...(endsCode && { endsCode }) };
}

function owned({ actor, locale }: Owner, id: string): SQL | undefined {
  return and(eq(configurations.ownerId, actor.id), eq(configurations.id, knownId(id, locale)));
}

/** Staff too see only their own: a customer's configuration reaches sales as a line of a request. */
export async function ownConfiguration(db: Queryable, ctx: Owner, id: string): Promise<ConfigurationRow> {
  const [row] = await db.select().from(configurations).where(owned(ctx, id));
  if (!row) throw notFound(ctx.locale);
  return row;
}

export async function lockOwnConfiguration(tx: Transaction, ctx: Owner, id: string): Promise<ConfigurationRow> {
  const [row] = await tx.select().from(configurations).where(owned(ctx, id)).for("update");
  if (!row) throw notFound(ctx.locale);
  return row;
}
