"use server";

import { redirect } from "next/navigation";
import { isStaff } from "@/lib/accounts/roles";
import { sameSitePath } from "@/lib/accounts/sign-in";
import { auth, isSignInRefusal } from "@/server/accounts/auth";
import { ProcedureError } from "@/server/trpc/errors";
import type { FormState } from "../_lib/form-state";
import { hrefWith } from "../_lib/href";
import { type Submission, submit } from "../_lib/submit";
import { entryTexts } from "./texts";

/** Signs in with the form's password and goes on to `next`. */
async function enter({ text, locale }: Submission, email: string, next: string): Promise<never> {
  const typed = { email, password: text("password"), code: text("code"), locale };
  try {
    await auth.signIn("credentials", { ...typed, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (!isSignInRefusal(error)) throw error;
    const needsCode = error.code === "secondFactor";
    // A mailed link has done its work by now, and does not stand in for the second factor.
    if (needsCode && text("token")) redirect(hrefWith("/sign-in", "", { next, code: "secondFactor" }));
    throw new ProcedureError("BAD_REQUEST", error.reason, needsCode ? { code: error.reason } : {});
  }
  redirect(sameSitePath(next));
}

export async function signInAction(_: FormState, data: FormData): Promise<FormState> {
  const state = await submit(data, (form) => enter(form, form.text("email"), form.text("next")));
  return state.fieldErrors?.code && !data.has("code") ? { asks: "code", values: state.values } : state;
}

export async function signUpAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { api, text } = form;
    await api.account.signUp({ name: text("name"), email: text("email"), password: text("password") });
    await enter(form, text("email"), text("next"));
  });
}

export async function requestResetAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.account.requestReset({ email: text("email") });
    return entryTexts[locale].forgot[(await api.seller.brand()).sendsMail ? "sent" : "notMailed"];
  });
}

export async function resetPasswordAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { api, text } = form;
    const { email } = await api.account.resetPassword({ token: text("token"), password: text("password") });
    await enter(form, email, "/account");
  });
}

export async function acceptInvitationAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { api, text } = form;
    const input = { token: text("token"), name: text("name"), password: text("password") };
    const { email, role } = await api.account.acceptInvitation(input);
    await enter(form, email, isStaff(role) ? "/desk" : "/");
  });
}

export async function createFirstAdminAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { api, text } = form;
    const email = text("email");
    await api.account.createFirstAdmin({ token: text("token"), name: text("name"), email, password: text("password") });
    await enter(form, email, "/admin");
  });
}

export async function confirmEmailAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text }) => {
    await api.account.confirmEmail({ token: text("token") });
    redirect("/account");
  });
}
