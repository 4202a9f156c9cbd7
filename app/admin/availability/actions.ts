"use server";

import { MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import { ProcedureError } from "@/server/trpc/errors";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { stockPageTexts } from "./texts";

export async function showAvailabilityAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.availability.show({ showAvailability: text("show") === "true" }));
}

export async function importAvailabilityAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked, file, locale }) => {
    const t = stockPageTexts[locale];
    const upload = await file("file", MAX_FILE_BYTES);
    if (!upload) throw new ProcedureError("BAD_REQUEST", t.noFile);
    const { updated, unknown, unknownCodes, warnings } = await api.availability.import({
      contentBase64: upload.contentBase64,
      sheet: text("sheet") || undefined,
      replace: checked("replace"),
    });
    const codes = unknownCodes.join(", ") + (unknown > unknownCodes.length ? "…" : "");
    return [t.done(updated), ...(unknown > 0 ? [t.unknown(unknown, codes)] : []), ...warnings].join(" ");
  });
}
