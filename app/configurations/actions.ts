"use server";

import { redirect } from "next/navigation";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { configurationTexts } from "@/lib/configurations/texts";
import { choiceFromParams } from "@/lib/link";
import { expiresInDaysOf } from "../_components/share/expiry";
import { getDisplay } from "../_lib/api";
import type { FormState } from "../_lib/form-state";
import { submit } from "../_lib/submit";

export async function saveAction(_: FormState, data: FormData): Promise<FormState> {
  const { locale } = await getDisplay();
  const read = choiceFromParams(new URLSearchParams(String(data.get("choice"))), locale);
  if ("errors" in read) return { message: configurationTexts[locale].unreadable };
  return submit(data, async ({ api, text }) => {
    const input = { name: text("name"), ...read.choice };
    const replaced = text("replace");
    const { id } = await (replaced
      ? api.configuration.update({ id: replaced, expectedUpdatedAt: text("updatedAt"), chooseUnit: true, ...input })
      : api.configuration.save(input));
    redirect(`/configurations/${id}`);
  });
}

export async function renameAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.configuration.rename({ id: text("id"), name: text("name"), expectedUpdatedAt: text("updatedAt") });
    return configurationTexts[locale].renamed;
  });
}

export async function duplicateAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text }) => {
    const { id } = await api.configuration.duplicate({ id: text("id") });
    redirect(`/configurations/${id}`);
  });
}

export async function moveAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text, number }) =>
    api.configuration.moveToCurrent({ id: text("id"), catalogVersion: number("catalogVersion") }),
  );
}

export async function deleteAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text }) => {
    await api.configuration.delete({ id: text("id") });
    redirect("/configurations");
  });
}

export async function shareAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await form.api.configuration.share({ id: form.text("id"), expiresInDays: expiresInDaysOf(form) });
    return shareTexts[form.locale].created;
  });
}

export async function quoteTickedAction(_: FormState, data: FormData): Promise<FormState> {
  const ticked = data.getAll("configuration").map((id) => ["configuration", String(id)]);
  if (ticked.length > 0) redirect(`/quotes/new?${new URLSearchParams(ticked)}`);
  return { message: configurationTexts[(await getDisplay()).locale].tickSome };
}
