import { z } from "zod";
import type { Queryable } from "@/db/client";
import { configurations } from "@/db/schema/configurations";
import { configurationTexts } from "@/lib/configurations/texts";
import { textUpTo } from "@/lib/input";
import { type Choice, choiceFields, toChoice } from "@/lib/sheet/choice";
import { METHOD_VERSION } from "@/lib/sizing/model";
import type { Context, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readSheet } from "../sizing/sheet";
import { choiceOfRow, type IdInput, ownConfiguration, type PinnedChoice } from "./owned";

export const MAX_NAME_LENGTH = 200;
export const configurationName = textUpTo(MAX_NAME_LENGTH).min(1);

export const saveInput = z
  .strictObject({ name: configurationName, ...choiceFields })
  .transform(({ name, ...fields }, ctx) => ({ name, ...toChoice(fields, ctx) }));

/** Fixes the catalog and method versions, and takes the nut's code as that version prints it. */
export async function pinChoice(
  ctx: Pick<Context, "locale"> & { db: Queryable },
  choice: Choice,
): Promise<PinnedChoice> {
  const { nut, catalogVersion } = await readSheet(ctx, choice);
  const pinned = { nutCode: nut.code, catalogVersion, methodVersion: METHOD_VERSION };
  return "application" in choice
    ? { ...pinned, application: choice.application, threadLengthMm: null, grade: null, endsCode: null }
    : {
        ...pinned,
        application: null,
        threadLengthMm: choice.threadLengthMm,
        grade: choice.grade,
        endsCode: choice.endsCode ?? null,
      };
}

export async function saveConfiguration(
  ctx: UserContext,
  input: { name: string } & Choice,
  methodVersion = METHOD_VERSION,
): Promise<{ id: string }> {
  const { db, actor, now } = ctx;
  await limitRate(ctx, "save");
  const id = crypto.randomUUID();
  const choice = await pinChoice(ctx, input);
  await db
    .insert(configurations)
    .values({ id, ownerId: actor.id, name: input.name, ...choice, methodVersion, createdAt: now, updatedAt: now });
  return { id };
}

/** The copy keeps the original's catalog and method versions, and none of its links. */
export async function duplicateConfiguration(ctx: UserContext, { id }: IdInput): Promise<IdInput> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  const { copySuffix } = configurationTexts[ctx.locale];
  const stem = row.name.slice(0, MAX_NAME_LENGTH - copySuffix.length).replace(/\p{Cs}$/u, "");
  return saveConfiguration(ctx, { name: stem + copySuffix, ...choiceOfRow(row) }, row.methodVersion);
}
