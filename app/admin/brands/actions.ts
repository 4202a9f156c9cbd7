"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { brandTexts } from "./texts";

export async function setOfferedAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) =>
    api.setup.setOffered({
      manufacturer: text("manufacturer"),
      series: text("series") || undefined,
      offered: text("offered") === "true",
    }),
  );
}

export async function confirmBrandsAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, locale }) => api.setup.confirmBrands().then(() => brandTexts[locale].confirmed));
}
