"use server";

import { redirect } from "next/navigation";
import { MAX_ATTACHMENT_BYTES } from "@/lib/quote/attachments";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { LOSS_CAUSES } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { ProcedureError } from "@/server/trpc/errors";
import { expiresInDaysOf } from "../../_components/share/expiry";
import type { FormState } from "../../_lib/form-state";
import { type Submission, submit } from "../../_lib/submit";
import { acceptanceOf } from "../_view/acceptance";

function written({ text, number }: Submission): { id: string; revision: number; text: string } {
  return { id: text("id"), revision: number("revision"), text: text("text") };
}

export async function acceptAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) => form.api.quote.accept({ id: form.text("id"), ...acceptanceOf(form) }));
}

export async function declineAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) =>
    form.api.quote.decline({ ...written(form), cause: LOSS_CAUSES.find((cause) => cause === form.text("cause")) }),
  );
}

export async function requestChangesAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) => form.api.quote.requestChanges(written(form)));
}

export async function withdrawAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) =>
    form.api.quote.withdraw({ ...written(form), expectedRevision: form.number("revision") }),
  );
}

export async function messageAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await form.api.quote.message(written(form));
    return quoteTexts[form.locale].sent;
  });
}

export async function attachAction(_: FormState, data: FormData): Promise<FormState> {
  const state = await submit(data, async ({ api, text, file, locale }) => {
    const upload = await file("file", MAX_ATTACHMENT_BYTES);
    if (!upload) throw new ProcedureError("BAD_REQUEST", quoteFaultTexts[locale].noFile);
    await api.quote.attach({ id: text("id"), ...upload });
  });
  return { ...state, fieldErrors: {} };
}

export async function removeAttachmentAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.quote.removeAttachment({ id: text("id"), fileId: text("fileId") }));
}

export async function approvalLinkAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.quote.approvalLink({ id: text("id") }));
}

export async function revokeApprovalLinkAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.quote.revokeApprovalLink({ id: text("id") }));
}

export async function shareLineAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const line = { ...written(form), line: form.number("line") };
    const link = await form.api.quote.shareLine({ ...line, expiresInDays: expiresInDaysOf(form) });
    redirect(`/links/${link.id}`);
  });
}
