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
  return submit(data, async ({ api, text, checked, locale }) => {
    const t = stockPageTexts[locale];
    const file = data.get("file");
    if (!(file instanceof File) || file.size === 0) throw new ProcedureError("BAD_REQUEST", t.noFile);
    const { updated, unknown, unknownCodes } = await api.availability.import({
      contentBase64: Buffer.from(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()).toString("base64"),
      sheet: text("sheet") || undefined,
      replace: checked("replace"),
    });
    const codes = unknownCodes.join(", ") + (unknown > unknownCodes.length ? "…" : "");
    return unknown > 0 ? `${t.done(updated)} ${t.unknown(unknown, codes)}` : t.done(updated);
  });
}
