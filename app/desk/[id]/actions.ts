"use server";

import { redirect } from "next/navigation";
import { deskTexts } from "@/lib/quote/desk.texts";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

export async function assignAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.quote.assign({ id: text("id"), assigneeId: text("assigneeId") || null });
    return deskTexts[locale].assigned;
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
    await api.quote.discardDraft({ id: text("id"), stamp: text("stamp") });
    redirect(`/desk/${text("id")}`);
  });
}

export async function issueAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked }) => {
    await api.quote.issueDraft({ id: text("id"), stamp: text("stamp"), confirmFailing: checked("confirmFailing") });
    redirect(`/desk/${text("id")}`);
  });
}
