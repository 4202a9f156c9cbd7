import type { FieldErrors } from "@/lib/input";
import { isProcedureError } from "@/server/trpc/errors";
import type { Api } from "@/server/trpc/router";
import { api } from "./api";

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
