import type { FieldErrors } from "@/lib/input";
import type { Fields } from "@/lib/link/fields";
import { linkErrors } from "@/lib/link/read";
import type { Api } from "@/server/trpc/router";
import { getDisplay } from "./api";
import { attempt } from "./attempt";

/** Reads what a link's fields ask for. A refusal comes back as errors at those fields. */
export async function fromLink<T>(
  fields: Fields,
  read: (procedures: Api) => Promise<T>,
): Promise<{ data?: T; errors: FieldErrors }> {
  const result = await attempt(read);
  if (!("errors" in result)) return { data: result.data, errors: {} };
  const { locale, units } = await getDisplay();
  return { errors: linkErrors(result.errors, fields, locale, units) };
}
