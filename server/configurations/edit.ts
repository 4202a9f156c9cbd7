import { eq } from "drizzle-orm";
import { z } from "zod";
import { configurations } from "@/db/schema/configurations";
import { choiceFields, toChoice } from "@/lib/sheet/choice";
import type { UserContext } from "../request/context";
import { type IdInput, idInput, lockOwnConfiguration, type PinnedChoice } from "./owned";
import { configurationName, pinChoice } from "./save";

export const renameInput = idInput.extend({ name: configurationName });

export const updateInput = z
  .strictObject({ ...renameInput.shape, ...choiceFields })
  .transform(({ id, name, ...fields }, ctx) => ({ id, name, choice: toChoice(fields, ctx) }));

async function write(ctx: UserContext, id: string, values: { name: string } & Partial<PinnedChoice>): Promise<IdInput> {
  return ctx.db.transaction(async (tx) => {
    const row = await lockOwnConfiguration(tx, ctx, id);
    await tx
      .update(configurations)
      .set({ ...values, updatedAt: ctx.now })
      .where(eq(configurations.id, row.id));
    return { id: row.id };
  });
}

export function renameConfiguration(ctx: UserContext, { id, name }: z.output<typeof renameInput>): Promise<IdInput> {
  return write(ctx, id, { name });
}

/** Replaces the whole choice. As in saving, one that names no catalog version takes the current one. */
export async function updateConfiguration(
  ctx: UserContext,
  { id, name, choice }: z.output<typeof updateInput>,
): Promise<IdInput> {
  return write(ctx, id, { name, ...(await pinChoice(ctx, choice)) });
}
