import { z } from "zod";
import { numberIn, textUpTo } from "../input";
import { type Application, applicationSchema } from "../sizing/application";
import { type Grade, GRADES, LIMITS } from "../sizing/limits";
import { numeric, reportFault } from "../sizing/schema";
import type { Sheet } from "./model";

/** A catalog nut, sized for an application or taken by length and grade alone. */
export type Choice = { nutCode: string; catalogVersion?: number } & (
  { application: Application } | { threadLengthMm: number; grade: Grade }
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
};

export function toChoice(fields: z.output<z.ZodObject<typeof choiceFields>>, ctx: z.RefinementCtx): Choice {
  const { nutCode, catalogVersion, application, threadLengthMm, grade } = fields;
  const nut = catalogVersion === undefined ? { nutCode } : { nutCode, catalogVersion };
  if (application && threadLengthMm === undefined && !grade) return { ...nut, application };
  if (!application && threadLengthMm !== undefined && grade) return { ...nut, threadLengthMm, grade };
  if (application) reportFault(ctx, [grade ? "grade" : "threadLengthMm"], "applicationOrLength");
  else if (threadLengthMm !== undefined) reportFault(ctx, ["grade"], "applicationOrLength");
  else reportFault(ctx, ["threadLengthMm"], "applicationOrLength", LIMITS.threadLengthMm);
  return z.NEVER;
}

export const choiceSchema = z.strictObject(choiceFields).transform(toChoice);

/** The choice that gives this sheet again. */
export function choiceOf({ nut, catalogVersion, application, assembly }: Sheet): Choice {
  const pinned = { nutCode: nut.code, catalogVersion };
  return application
    ? { ...pinned, application }
    : { ...pinned, threadLengthMm: assembly.threadLengthMm, grade: assembly.grade };
}
