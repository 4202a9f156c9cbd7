import { TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { z } from "zod";
import { isDatabaseDown } from "@/db/errors";
import type { Locale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { type FieldErrors, fieldErrors } from "@/lib/input";
import { Refusal, type RefusalKind } from "../request/refusal";
import { logFailure } from "../runtime/log";

const CODES: Record<RefusalKind, TRPC_ERROR_CODE_KEY> = {
  invalid: "BAD_REQUEST",
  unauthenticated: "UNAUTHORIZED",
  forbidden: "FORBIDDEN",
  notFound: "NOT_FOUND",
  conflict: "CONFLICT",
  tooLarge: "PAYLOAD_TOO_LARGE",
  rateLimited: "TOO_MANY_REQUESTS",
  unavailable: "SERVICE_UNAVAILABLE",
};

/** What every failed procedure throws: safe to show, and in the user's language. */
export class ProcedureError extends TRPCError {
  constructor(
    code: TRPC_ERROR_CODE_KEY,
    message: string,
    readonly fieldErrors: FieldErrors = {},
    /** For a person. `message` is for a program, and may name the path of each field at fault. */
    readonly plainMessage = message,
  ) {
    super({ code, message });
  }
}

/** By shape, not `instanceof`: the launcher, the pages and the routes each bundle their own copy of the class. */
export function isProcedureError(error: unknown): error is ProcedureError {
  return error instanceof Error && error.name === "TRPCError" && "fieldErrors" in error;
}

/** The one error map. Anything that is not a refusal or bad input is logged and masked. */
export function toProcedureError(error: TRPCError, locale: Locale): ProcedureError {
  const { cause } = error;
  const texts = errorTexts[locale];
  if (cause instanceof Refusal) return new ProcedureError(CODES[cause.kind], cause.message, cause.fieldErrors);
  if (error.code === "BAD_REQUEST") {
    if (!(cause instanceof z.core.$ZodError)) return new ProcedureError("BAD_REQUEST", texts.badRequest);
    const faults = fieldErrors(cause.issues, locale);
    const lines = Object.entries(faults).map(([field, message]) => (field ? `${field}: ${message}` : message));
    const plain = [...new Set(Object.values(faults))].slice(0, 10).join(" ");
    return new ProcedureError("BAD_REQUEST", lines.slice(0, 10).join(" "), faults, plain);
  }
  logFailure(error, "procedure failed");
  return isDatabaseDown(cause)
    ? new ProcedureError("SERVICE_UNAVAILABLE", texts.databaseDown)
    : new ProcedureError("INTERNAL_SERVER_ERROR", texts.unexpected);
}
