import type { Locale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import type { FieldErrors } from "@/lib/input";

export type RefusalKind =
  "invalid" | "unauthenticated" | "forbidden" | "notFound" | "conflict" | "tooLarge" | "rateLimited" | "unavailable";

/** A request that a use case turns down. Its message, in the user's language, is the only kind that users see. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly fieldErrors: FieldErrors = {},
  ) {
    super(message);
  }
}

/** Also the answer for what belongs to somebody else, so that its existence stays hidden. */
export function notFound(locale: Locale): Refusal {
  return new Refusal("notFound", errorTexts[locale].notFound);
}

export function invalidField(field: string, message: string): Refusal {
  return new Refusal("invalid", message, { [field]: message });
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** An id from a link. A mangled one is "not found" like any other that names nothing. */
export function knownId(id: string, locale: Locale): string {
  if (!UUID.test(id)) throw notFound(locale);
  return id;
}
