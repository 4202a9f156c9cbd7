import { z } from "zod";
import type { Nut } from "@/lib/catalog/model";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import type { Context } from "../context";
import { readCatalog } from "./published";

export const listNutsInput = z.strictObject({ version: catalogVersionSchema.optional() }).default({});

export async function listNuts(
  ctx: Context,
  input: z.output<typeof listNutsInput>,
): Promise<{ version: number; nuts: Nut[] }> {
  const { version, nuts } = await readCatalog(ctx, input.version);
  return { version, nuts: nuts.filter((nut) => !nut.retired) };
}
