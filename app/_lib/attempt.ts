import type { FieldErrors } from "@/lib/input";
import type { Fields } from "@/lib/link/fields";
import { linkErrors } from "@/lib/link/read";
import { isProcedureError } from "@/server/trpc/errors";
import type { Api } from "@/server/trpc/router";
import { api, getDisplay } from "./api";

/** Reads what an address asks for. Where `load` would answer "not found", this gives the page the faults to explain. */
export async function attempt<T>(
  read: (procedures: Api) => Promise<T>,
): Promise<{ data: T } | { data?: never; errors: FieldErrors }> {
  try {
    return { data: await read(await api()) };
  } catch (error) {
    if (isProcedureError(error) && ["BAD_REQUEST", "NOT_FOUND"].includes(error.code)) {
      return { errors: error.fieldErrors };
    }
    throw error;
  }
}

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
