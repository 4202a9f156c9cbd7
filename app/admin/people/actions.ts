"use server";

import type { Role } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { peopleTexts } from "./texts";

export async function changeRoleAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.people.changeRole({ id: text("id"), role: text("role") as Role });
    return peopleTexts[locale].roleChanged;
  });
}

export async function setDisabledAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) =>
    api.people.setDisabled({ id: text("id"), disabled: text("disabled") === "true" }),
  );
}

export async function signOutAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    await api.people.signOut({ id: text("id") });
    return peopleTexts[locale].signedOut;
  });
}

export async function inviteAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    const { url } = await api.people.invite({
      email: text("email"),
      role: text("role") as Role,
      locale: text("locale") as Locale,
    });
    return url ? peopleTexts[locale].notMailed(text("email"), url) : peopleTexts[locale].invited(text("email"));
  });
}

export async function revokeInvitationAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.people.revokeInvitation({ email: text("email") }));
}
