"use server";

import { MAX_FILE_BYTES } from "@/lib/tables/import/grid";
import type { ImportReport } from "@/server/customers/import";
import { ProcedureError } from "@/server/trpc/errors";
import type { FormState } from "../../../_lib/form-state";
import { submit } from "../../../_lib/submit";
import { importTexts } from "./texts";

export interface ImportState extends FormState {
  /** Of a file that was checked and not yet imported. */
  report?: ImportReport;
}

export async function importAction(_: FormState, data: FormData): Promise<ImportState> {
  let report: ImportReport | undefined;
  const state = await submit(data, async ({ api, text, checked, file, locale }) => {
    const t = importTexts[locale];
    const upload = await file("file", MAX_FILE_BYTES);
    if (!upload) throw new ProcedureError("BAD_REQUEST", t.noFile);
    const source = { contentBase64: upload.contentBase64, sheet: text("sheet") || undefined };
    report = await api.customer.import({ ...source, preview: true });
    if (text("then") !== "import") return undefined;
    const { counts } = await api.customer.import({ ...source, skipErrors: checked("skipErrors") });
    report = undefined;
    return t.done(counts.added, counts.changed);
  });
  return { ...state, report };
}
