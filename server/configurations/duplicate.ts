import { configurationTexts } from "@/lib/texts/configurations";
import type { UserContext } from "../context";
import { choiceOfRow, type IdInput, ownConfiguration } from "./owned";
import { MAX_NAME_LENGTH, saveConfiguration } from "./save";

/** The copy keeps the original's catalog version, and none of its links. */
export async function duplicateConfiguration(ctx: UserContext, { id }: IdInput): Promise<IdInput> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  const { copySuffix } = configurationTexts[ctx.locale];
  const stem = row.name.slice(0, MAX_NAME_LENGTH - copySuffix.length).replace(/\p{Cs}$/u, "");
  return saveConfiguration(ctx, { name: stem + copySuffix, ...choiceOfRow(row) });
}
