import { z } from "zod";
import type { Nut } from "@/lib/catalog/model";
import { numberIn } from "@/lib/input";
import type { Context } from "../context";
import { readCatalog } from "./published";

export const versionNumber = numberIn({ min: 1, max: 1_000_000, integer: true });

export const listNutsInput = z.strictObject({ version: versionNumber.optional() }).default({});

export async function listNuts(
  ctx: Context,
  input: z.output<typeof listNutsInput>,
): Promise<{ version: number; nuts: Nut[] }> {
  const { version, nuts } = await readCatalog(ctx, input.version);
  return { version, nuts: nuts.filter((nut) => !nut.retired) };
}
