import { eq } from "drizzle-orm";
import type { z } from "zod";
import { configurations } from "@/db/schema/configurations";
import { configurationTexts } from "@/lib/configurations/texts";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { keptChoiceOfRow } from "./kept";
import { idInput, lockOwnConfiguration } from "./owned";
import { pinChoice } from "./save";

export const moveInput = idInput.extend({ catalogVersion: catalogVersionSchema.optional() });

/** Moves to the current version. Naming the one whose changes were shown keeps a later one from being taken unseen. */
export async function moveConfiguration(ctx: UserContext, input: z.output<typeof moveInput>): Promise<void> {
  const { locale, now } = ctx;
  await ctx.db.transaction(async (tx) => {
    const row = await lockOwnConfiguration(tx, ctx, input.id);
    const { version } = await readCatalog({ db: tx, locale });
    if (version !== (input.catalogVersion ?? version)) {
      throw new Refusal("conflict", configurationTexts[locale].changes.stale);
    }
    const kept = await keptChoiceOfRow({ db: tx, locale }, row);
    const choice = await pinChoice({ db: tx, locale }, { ...kept, catalogVersion: version });
    await tx
      .update(configurations)
      .set({ ...choice, updatedAt: now })
      .where(eq(configurations.id, row.id));
  });
}
