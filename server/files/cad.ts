import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { DrawnAssembly } from "@/lib/drawing/assembly-form";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import { choiceSchema } from "@/lib/sheet/choice";
import { writeDxf } from "../cad/dxf";
import { render } from "../render/pool";
import type { Context } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { perProcess } from "../runtime/per-process";
import { readSheet } from "../sizing/sheet";

export const cadInput = z.strictObject({ choice: choiceSchema, format: z.enum(["dxf", "step"]) });

const MOST_CACHED_BYTES = 24_000_000;

/** Keyed by all that a model is made from. Requests that arrive together share one job. */
const models = perProcess(
  "stepModels",
  () =>
    new LRUCache<string, Buffer, Locale>({
      maxSize: MOST_CACHED_BYTES,
      sizeCalculation: (model) => model.length,
      ignoreFetchAbort: true,
      fetchMethod: (key, _stale, { context }) => render("step", [JSON.parse(key) as DrawnAssembly], context),
    }),
);

export async function downloadCad(ctx: Context, { choice, format }: z.output<typeof cadInput>): Promise<ServedFile> {
  await limitRate(ctx, "file");
  return cadFile(await readSheet(ctx, choice), format, ctx.locale);
}

export async function cadFile(
  { nut, series, assembly, catalogVersion, edition, orderCode }: DrawnAssembly,
  format: "dxf" | "step",
  locale: Locale,
): Promise<ServedFile> {
  const drawn: DrawnAssembly = { nut, series, assembly, catalogVersion, edition, orderCode };
  const content =
    format === "dxf"
      ? Buffer.from(writeDxf(drawn, locale))
      : await models.forceFetch(JSON.stringify(drawn), { context: locale });
  return servedFile(`${nut.code}-${Math.round(assembly.threadLengthMm)}`, format, content);
}
