import { eq } from "drizzle-orm";
import { z } from "zod";
import { configurations } from "@/db/schema/configurations";
import { configurationTexts } from "@/lib/configurations/texts";
import { choiceFields, toChoice } from "@/lib/sheet/choice";
import type { UserContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { type IdInput, idInput, lockOwnConfiguration, type PinnedChoice } from "./owned";
import { configurationName, pinChoice } from "./save";

export const renameInput = idInput.extend({
  name: configurationName,
  /** The `updatedAt` that was read. If given, a configuration that has changed since is left as it is. */
  expectedUpdatedAt: z.iso.datetime().optional(),
});
type Edit = z.output<typeof renameInput>;

export const updateInput = z
  .strictObject({ ...renameInput.shape, ...choiceFields })
  .transform(({ id, name, expectedUpdatedAt, ...fields }, ctx) => ({
    id,
    name,
    expectedUpdatedAt,
    choice: toChoice(fields, ctx),
  }));

async function write(ctx: UserContext, { id, name, expectedUpdatedAt }: Edit, choice?: PinnedChoice): Promise<IdInput> {
  return ctx.db.transaction(async (tx) => {
    const row = await lockOwnConfiguration(tx, ctx, id);
    if (expectedUpdatedAt && Date.parse(expectedUpdatedAt) !== row.updatedAt.getTime()) {
      throw new Refusal("conflict", configurationTexts[ctx.locale].changedElsewhere);
    }
    await tx
      .update(configurations)
      .set({ name, ...choice, updatedAt: ctx.now })
      .where(eq(configurations.id, row.id));
    return { id: row.id };
  });
}

export function renameConfiguration(ctx: UserContext, edit: Edit): Promise<IdInput> {
  return write(ctx, edit);
}

/** Replaces the whole choice. As in saving, one that names no catalog version takes the current one. */
export async function updateConfiguration(
  ctx: UserContext,
  { choice, ...edit }: z.output<typeof updateInput>,
): Promise<IdInput> {
  return write(ctx, edit, await pinChoice(ctx, choice));
}
