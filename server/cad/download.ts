import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { DrawnAssembly } from "@/lib/drawing/assembly-form";
import type { Locale } from "@/lib/i18n";
import { type ServedFile, servedFile } from "@/lib/served-file";
import { choiceSchema } from "@/lib/sheet/choice";
import type { Context } from "../context";
import { perProcess } from "../per-process";
import { limitRate } from "../rate-limit";
import { render } from "../render/pool";
import { readSheet } from "../sizing/sheet";
import { writeDxf } from "./dxf";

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
  const { nut, series, assembly, catalogVersion } = await readSheet(ctx, choice);
  const drawn: DrawnAssembly = { nut, series, assembly, catalogVersion };
  const content =
    format === "dxf"
      ? Buffer.from(writeDxf(drawn, ctx.locale))
      : await models.forceFetch(JSON.stringify(drawn), { context: ctx.locale });
  return servedFile(`${nut.code}-${Math.round(assembly.threadLengthMm)}`, format, content);
}
