"use server";

import { redirect } from "next/navigation";
import type { Contact } from "@/lib/customers/model";
import { isLocale } from "@/lib/i18n";
import { MAX_ATTACHMENT_BYTES } from "@/lib/quote/attachments";
import { readPart } from "@/lib/quote/part";
import { sha256 } from "@/server/runtime/secrets";
import type { ApiInput } from "@/server/trpc/router";
import { getDisplay } from "../../_lib/api";
import { withFaultsAtRows } from "../../_lib/form-rows";
import type { FormState } from "../../_lib/form-state";
import { type Submission, submit } from "../../_lib/submit";
import { emptyBasket } from "../_basket/cookie";
import { choiceIn, contactOf } from "./typed";

type Opening = ApiInput["quote"]["request"] & { contact: Contact };

async function openingOf(form: Submission): Promise<Opening> {
  const { text, texts, number, locale } = form;
  const lines = texts("line").map((row) => ({
    ...(text(`${row}.part`)
      ? { part: readPart(text(`${row}.part`)) }
      : text(`${row}.choice`)
        ? { name: text(`${row}.name`), choice: choiceIn(text(`${row}.choice`), locale) }
        : { configurationId: text(`${row}.configurationId`) }),
    quantity: number(`${row}.quantity`),
    replacementCode: text(`${row}.replacementCode`) || undefined,
  }));
  const typed = { lines, contact: contactOf(form, "contact"), message: text("message") };
  // Sending the same again gives the same quote; going back and changing something gives a new one.
  const idempotencyKey = sha256(JSON.stringify([text("formKey"), text("email"), typed]));
  const attachment = await form.file("file", MAX_ATTACHMENT_BYTES);
  return { ...typed, attachment, idempotencyKey, units: Object.values((await getDisplay()).units) };
}

async function open(data: FormData, work: (form: Submission, opening: Opening) => Promise<never>): Promise<FormState> {
  const state = await submit(data, async (form) => work(form, await openingOf(form)));
  const { name, contentBase64, ...others } = state.fieldErrors ?? {};
  const file = name ?? contentBase64;
  return withFaultsAtRows(
    { ...state, fieldErrors: { ...others, ...(file && { file }) } },
    { lines: data.getAll("line").map(String) },
  );
}

export async function requestAction(_: FormState, data: FormData): Promise<FormState> {
  return open(data, async ({ api, text, checked }, opening) => {
    const { id } = await api.quote.request({ ...opening, via: text("via").slice(0, 200) });
    await emptyBasket();
    const { name, ...company } = opening.contact;
    if (checked("remember")) await api.account.updateProfile(company);
    redirect(`/quotes/${id}`);
  });
}

export async function startAction(_: FormState, data: FormData): Promise<FormState> {
  return open(data, async ({ api, text }, opening) => {
    const chosen = text("locale");
    const { id } = await api.quote.start({
      ...opening,
      email: text("email"),
      locale: isLocale(chosen) ? chosen : undefined,
    });
    await emptyBasket();
    redirect(`/desk/${id}/edit`);
  });
}
