"use server";

import { redirect } from "next/navigation";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { LOSS_CAUSES } from "@/lib/quote/status";
import { ProcedureError } from "@/server/trpc/errors";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { acceptanceOf } from "../../quotes/_view/acceptance";
import { closingTexts } from "./texts";

export async function wonAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) =>
    form.api.quote.record({ id: form.text("id"), outcome: "accepted", ...acceptanceOf(form) }),
  );
}

export async function lostAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text, number }) => {
    const cause = LOSS_CAUSES.find((known) => known === text("cause"));
    return api.quote.record({
      id: text("id"),
      revision: number("revision"),
      outcome: "declined",
      cause,
      reason: text("text"),
    });
  });
}

export async function purchaseOrderAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.quote.setPurchaseOrder({ id: text("id"), purchaseOrder: text("purchaseOrder") });
    return closingTexts[locale].orderSaved;
  });
}

/** It ends on the quote's page, which says how the new revision reaches the customer. */
export async function extendAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    await api.quote.extend({ id: text("id"), revision: number("revision"), validUntil: text("validUntil") });
    redirect(`/desk/${text("id")}`);
  });
}

export async function followUpAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked, locale }) => {
    await api.desk.followUp({ id: text("id"), on: checked("done") ? null : text("on") });
    return checked("done") ? undefined : closingTexts[locale].scheduled;
  });
}

export async function duplicateAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked, locale }) => {
    const contactId = text("contactId") || undefined;
    if (checked("contact") && !contactId)
      throw new ProcedureError("BAD_REQUEST", quoteFaultTexts[locale].whichCustomer);
    const { id } = await api.quote.duplicate({ id: text("id"), contactId });
    redirect(`/desk/${id}/edit`);
  });
}

export async function assignAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.quote.assign({ id: text("id"), assigneeId: text("assigneeId") || null });
    return deskTexts[locale].assigned;
  });
}

export async function readdressAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.quote.readdress({ id: text("id"), email: text("email") });
    return closingTexts[locale].readdressed;
  });
}

export async function noteAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.quote.note({ id: text("id"), text: text("text") });
    return deskTexts[locale].noted;
  });
}

export async function discardDraftAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text }) => {
    await api.quote.discardDraft({ id: text("id"), stamp: text("stamp"), tab: text("tab") || undefined });
    redirect(`/desk/${text("id")}`);
  });
}

export async function issueAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked }) => {
    await api.quote.issueDraft({
      id: text("id"),
      stamp: text("stamp"),
      confirmFailing: checked("confirmFailing"),
      strict: true,
    });
    redirect(`/desk/${text("id")}`);
  });
}
