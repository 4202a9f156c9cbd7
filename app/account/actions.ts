"use server";

import { redirect } from "next/navigation";
import { signOutHere } from "@/server/accounts/auth";
import { entryTexts } from "../(entry)/texts";
import type { FormState } from "../_lib/form-state";
import { submit } from "../_lib/submit";
import { myAccountTexts } from "./texts";

export async function resendVerificationAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) => {
    await api.account.resendVerification();
    return entryTexts[locale].verify[(await api.seller.brand()).sendsMail ? "resent" : "renewed"];
  });
}

export async function updateProfileAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.account.updateProfile({
      name: text("name"),
      company: text("company"),
      taxId: text("taxId"),
      phone: text("phone"),
      address: text("address"),
      locale,
    });
    return myAccountTexts[locale].saved;
  });
}

export async function changePasswordAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    const identity = { currentPassword: text("currentPassword"), code: text("code") };
    await api.account.changePassword({ ...identity, password: text("password") });
    return myAccountTexts[locale].passwordChanged;
  });
}

export async function endSessionAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.account.endSession({ id: text("id") }));
}

export async function signOutEverywhereAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api }) => {
    await api.account.signOutEverywhere();
    await signOutHere();
    redirect("/sign-in");
  });
}

export async function deleteAccountAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text }) => {
    await api.account.delete({ currentPassword: text("currentPassword"), code: text("code") });
    await signOutHere();
    redirect("/sign-in?deleted=1");
  });
}
