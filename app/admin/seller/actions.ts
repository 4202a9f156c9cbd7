"use server";

import { type Freight, MAX_LOGO_BYTES, MAX_TAX_LINES } from "@/lib/seller";
import { sellerTexts } from "@/lib/texts/seller";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

/** The tax rows of the form that have something in them. */
function filledTaxRows(data: FormData): string[] {
  return Array.from({ length: MAX_TAX_LINES }, (_, index) => `taxLines.${index}`).filter((row) =>
    [`${row}.label`, `${row}.ratePercent`].some((name) => String(data.get(name) ?? "").trim() !== ""),
  );
}

export async function updateSellerAction(_: FormState, data: FormData): Promise<FormState> {
  const rows = filledTaxRows(data);
  const state = await submit(data, async ({ api, text, number, checked, locale }) => {
    await api.seller.update({
      name: text("name"),
      taxId: text("taxId"),
      address: text("address"),
      email: text("email"),
      phone: text("phone"),
      timeZone: text("timeZone"),
      showEstimates: checked("showEstimates"),
      paymentTerms: text("paymentTerms"),
      freight: text("freight") as Freight,
      ncm: text("ncm"),
      validityDays: number("validityDays"),
      taxLines: rows.map((row) => ({
        label: text(`${row}.label`),
        ratePercent: number(`${row}.ratePercent`),
        included: checked(`${row}.included`),
      })),
    });
    return sellerTexts[locale].saved;
  });
  // Empty rows were left out, so a fault's index is not its row's.
  const faults = Object.entries(state.fieldErrors ?? {}).map(([path, message]): [string, string] => [
    path.replace(/^taxLines\.(\d+)/, (sent, index: string) => rows[Number(index)] ?? sent),
    message,
  ]);
  return { ...state, fieldErrors: Object.fromEntries(faults) };
}

export async function uploadLogoAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) => {
    const file = data.get("logo");
    const bytes = file instanceof File ? await file.slice(0, MAX_LOGO_BYTES + 1).arrayBuffer() : new ArrayBuffer(0);
    await api.seller.setLogo({ logo: Buffer.from(bytes).toString("base64") });
    return sellerTexts[locale].logoSaved;
  });
}

export async function removeLogoAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api }) => api.seller.setLogo({ logo: null }));
}
