import { z } from "zod";
import type { DrawnAssembly } from "@/lib/drawing/assembly-form";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { choiceSchema } from "@/lib/sheet/choice";
import { writeDxf } from "../cad/dxf";
import { render } from "../render/pool";
import type { Context } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readSheet } from "../sizing/sheet";

export const cadInput = z.strictObject({ choice: choiceSchema, format: z.enum(["dxf", "step"]) });

export async function downloadCad(ctx: Context, { choice, format }: z.output<typeof cadInput>): Promise<ServedFile> {
  await limitRate(ctx, "file");
  return cadFile(ctx, await readSheet(ctx, choice), format);
}

export async function cadFile(
  ctx: Context,
  { nut, series, assembly, catalogVersion, edition, orderCode }: DrawnAssembly,
  format: "dxf" | "step",
): Promise<ServedFile> {
  const drawn: DrawnAssembly = { nut, series, assembly, catalogVersion, edition, orderCode };
  const content = format === "dxf" ? Buffer.from(writeDxf(drawn, ctx.locale)) : await render("step", [drawn], ctx);
  return servedFile(`${nut.code}-${Math.round(assembly.threadLengthMm)}`, format, content);
}
