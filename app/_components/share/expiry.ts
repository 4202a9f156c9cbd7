import type { Submission } from "../../_lib/submit";

/** Reads what `ShareForm` sends. */
export function expiresInDaysOf(form: Submission): number | undefined {
  return form.text("expiresInDays") ? form.number("expiresInDays") : undefined;
}
