import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { configurations } from "@/db/schema/configurations";
import { codeKey } from "@/lib/catalog/lookup";
import { configurationTexts } from "@/lib/configurations/texts";
import { type Choice, choiceFields, toChoice } from "@/lib/sheet/choice";
import type { UserContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { keptChoiceOfRow } from "./kept";
import { type IdInput, idInput, lockOwnConfiguration, ownConfiguration, type PinnedChoice } from "./owned";
import { configurationName, pinChoice } from "./save";

export const renameInput = idInput.extend({
  name: configurationName,
  /** The `updatedAt` that was read. If given, a configuration that has changed since is left as it is. */
  expectedUpdatedAt: z.iso.datetime().optional(),
});
type Edit = z.output<typeof renameInput>;

export const updateInput = z
  .strictObject({
    ...renameInput.shape,
    ...choiceFields,
    /** Lets today's method choose the support unit, even for the very application that was saved under method 1. */
    chooseUnit: z.boolean().default(false),
  })
  .transform(({ id, name, expectedUpdatedAt, chooseUnit, ...fields }, ctx) => ({
    id,
    name,
    expectedUpdatedAt,
    chooseUnit,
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

/** A program may send back the nut and application that it once saved, which must not change the unit. */
async function withKeptUnit(ctx: UserContext, id: string, choice: Choice): Promise<Choice> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  if (!("application" in choice) || codeKey(choice.nutCode) !== codeKey(row.nutCode)) return choice;
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(choice.application)), row.application)) return choice;
  const kept = await keptChoiceOfRow(ctx, row);
  return "application" in kept ? { ...choice, application: kept.application } : choice;
}

/** Replaces the whole choice. As in saving, one that names no catalog version takes the current one. */
export async function updateConfiguration(
  ctx: UserContext,
  { choice, chooseUnit, ...edit }: z.output<typeof updateInput>,
): Promise<IdInput> {
  return write(ctx, edit, await pinChoice(ctx, chooseUnit ? choice : await withKeptUnit(ctx, edit.id, choice)));
}
