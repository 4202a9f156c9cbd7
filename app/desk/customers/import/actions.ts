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
  const file = data.get("file");
  let report: ImportReport | undefined;
  const state = await submit(data, async ({ api, text, checked, locale }) => {
    const t = importTexts[locale];
    if (!(file instanceof File) || file.size === 0) throw new ProcedureError("BAD_REQUEST", t.noFile);
    const contentBase64 = Buffer.from(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()).toString("base64");
    const source = { contentBase64, sheet: text("sheet") || undefined };
    report = await api.customer.import({ ...source, preview: true });
    if (text("then") !== "import") return undefined;
    const { counts } = await api.customer.import({ ...source, skipErrors: checked("skipErrors") });
    report = undefined;
    return t.done(counts.added, counts.changed);
  });
  return { ...state, report };
}
