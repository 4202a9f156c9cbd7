"use server";

import { redirect } from "next/navigation";
import { quoteTexts } from "@/lib/quote/texts";
import { expiresInDaysOf } from "../../_components/share/expiry";
import type { FormState } from "../../_lib/form-state";
import { type Submission, submit } from "../../_lib/submit";

function written({ text, number }: Submission): { id: string; revision: number; text: string } {
  return { id: text("id"), revision: number("revision"), text: text("text") };
}

export async function acceptAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) => form.api.quote.accept(written(form)));
}

export async function declineAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) => form.api.quote.decline(written(form)));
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

export async function shareLineAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const line = { ...written(form), line: form.number("line") };
    const link = await form.api.quote.shareLine({ ...line, expiresInDays: expiresInDaysOf(form) });
    redirect(`/links/${link.id}`);
  });
}
