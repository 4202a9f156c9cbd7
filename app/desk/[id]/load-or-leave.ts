import { redirect } from "next/navigation";
import { isProcedureError } from "@/server/trpc/errors";
import type { Api } from "@/server/trpc/router";
import { load } from "../../_lib/api";

/** `load` for a step that may have been overtaken: a draft that is gone or unfinished, a quote since accepted. */
export function loadOrLeave<T>(read: (api: Api) => Promise<T>, stepBefore: string): Promise<T> {
  return load((api) =>
    read(api).catch((error: unknown) => {
      if (isProcedureError(error) && ["CONFLICT", "BAD_REQUEST", "NOT_FOUND"].includes(error.code))
        redirect(stepBefore);
      throw error;
    }),
  );
}
