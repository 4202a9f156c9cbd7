import { z } from "zod";
import { numberIn, textUpTo } from "../input";
import { type Application, applicationSchema } from "../sizing/application";
import { type Grade, GRADES, LIMITS } from "../sizing/limits";
import { numeric, reportFault } from "../sizing/schema";
import type { Sheet } from "./model";
import { specialPreloadPercent } from "./order";
import { LONGEST_CODE, readEndsCode, writeEndsCode } from "./order-code";

/** A catalog nut, sized for an application or taken by length and grade, perhaps with an order code's ends. */
export type Choice = { nutCode: string; catalogVersion?: number } & (
  { application: Application } | { threadLengthMm: number; grade: Grade; endsCode?: string }
);

export const nutCodeSchema = textUpTo(100).min(1);
export const catalogVersionSchema = numberIn({ min: 1, max: 1_000_000_000, integer: true });

/** For an input that holds a choice beside other fields: spread these into it, and transform with `toChoice`. */
export const choiceFields = {
  nutCode: nutCodeSchema,
  catalogVersion: catalogVersionSchema.optional(),
  application: applicationSchema.optional(),
  threadLengthMm: numeric("threadLengthMm").optional(),
  grade: z.enum(GRADES).optional(),
  endsCode: textUpTo(LONGEST_CODE).optional(),
};

export function toChoice(fields: z.output<z.ZodObject<typeof choiceFields>>, ctx: z.RefinementCtx): Choice {
  const { nutCode, catalogVersion, application, threadLengthMm, grade, endsCode } = fields;
  const nut = catalogVersion === undefined ? { nutCode } : { nutCode, catalogVersion };
  if (endsCode !== undefined && (application || !readEndsCode(endsCode))) {
    reportFault(ctx, ["endsCode"], application ? "applicationOrLength" : "notACode");
    return z.NEVER;
  }
  if (application && threadLengthMm === undefined && !grade) return { ...nut, application };
  if (!application && threadLengthMm !== undefined && grade)
    return { ...nut, threadLengthMm, grade, ...(endsCode && { endsCode }) };
  if (application) reportFault(ctx, [grade ? "grade" : "threadLengthMm"], "applicationOrLength");
  else if (threadLengthMm !== undefined) reportFault(ctx, ["grade"], "applicationOrLength");
  else reportFault(ctx, ["threadLengthMm"], "applicationOrLength", LIMITS.threadLengthMm);
  return z.NEVER;
}

export const choiceSchema = z.strictObject(choiceFields).transform(toChoice);

/** The choice that gives this sheet again. */
export function choiceOf(sheet: Sheet): Choice {
  const { nut, catalogVersion, application, assembly } = sheet;
  const pinned = { nutCode: nut.code, catalogVersion };
  if (application) return { ...pinned, application };
  const endsCode = writeEndsCode(assembly, specialPreloadPercent(sheet));
  return { ...pinned, threadLengthMm: assembly.threadLengthMm, grade: assembly.grade, ...(endsCode && { endsCode }) };
}
