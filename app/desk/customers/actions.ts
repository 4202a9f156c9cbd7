"use server";

import { redirect } from "next/navigation";
import { MAX_CONTACTS } from "@/lib/customers/model";
import { PERCENT } from "@/lib/quantities/measure";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import { ProcedureError } from "@/server/trpc/errors";
import { filledRows, withFaultsAtRows } from "../../_lib/form-rows";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { customerTexts } from "./texts";

export async function saveCustomerAction(_: FormState, data: FormData): Promise<FormState> {
  const rows = filledRows(data, "contacts", ["name", "phone", "email"], MAX_CONTACTS);
  const state = await submit(data, async ({ api, text, number }) => {
    const { id } = await api.customer.save({
      id: text("id") || undefined,
      stamp: text("stamp"),
      company: text("company"),
      taxId: text("taxId"),
      address: text("address"),
      paymentTerms: text("paymentTerms"),
      freight: FREIGHT_TERMS.find((known) => known === text("freight")) ?? null,
      discountPercent: text("discountPercent").trim() ? number("discountPercent", PERCENT) : 0,
      contacts: rows.map((row) => ({
        id: text(`${row}.id`) || undefined,
        name: text(`${row}.name`),
        phone: text(`${row}.phone`),
        email: text(`${row}.email`),
      })),
    });
    redirect(`/desk/customers/${id}`);
  });
  return withFaultsAtRows(state, { contacts: rows });
}

export async function mergeAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.customer.merge({ id: text("id"), otherId: text("otherId") }));
}

export async function eraseAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked, locale }) => {
    const { confirmFirst } = customerTexts[locale];
    if (!checked("confirm")) throw new ProcedureError("BAD_REQUEST", confirmFirst, { confirm: confirmFirst });
    await api.customer.erase({ id: text("id"), contactId: text("contactId") || undefined });
    redirect("/desk/customers");
  });
}
