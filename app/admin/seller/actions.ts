"use server";

import { DEFAULT_PALETTE } from "@/lib/seller/accent";
import { type Freight, MAX_LOGO_BYTES } from "@/lib/seller/model";
import { sellerTexts } from "@/lib/seller/texts";
import { filledTaxRows, taxLineOf, withFaultsAtRows } from "../../_lib/form-rows";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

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
      taxLines: rows.map((row) => taxLineOf({ text, number, checked }, row)),
    });
    return sellerTexts[locale].saved;
  });
  return withFaultsAtRows(state, { taxLines: rows });
}

export async function uploadLogoAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, file, locale }) => {
    await api.seller.setLogo({ logo: (await file("logo", MAX_LOGO_BYTES))?.contentBase64 ?? "" });
    return sellerTexts[locale].logoSaved;
  });
}

export async function removeLogoAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api }) => api.seller.setLogo({ logo: null }));
}

export async function updateLookAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.seller.updateLook({
      accentColor: text("accentColor") === DEFAULT_PALETTE.accent ? "" : text("accentColor"),
      privacyNotice: text("privacyNotice"),
      termsOfSale: text("termsOfSale"),
    });
    return sellerTexts[locale].saved;
  });
}

export async function updateOriginsAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.seller.updateLook({ embedOrigins: text("embedOrigins").match(/[^\s,;]+/g) ?? [] });
    return sellerTexts[locale].saved;
  });
}
