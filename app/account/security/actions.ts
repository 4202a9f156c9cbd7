"use server";

import { entryTexts } from "../../(entry)/texts";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { securityTexts } from "./texts";

/** One action for every step, so that the form outlasts the step and can show the recovery codes. */
export async function secondFactorAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api: { account }, text, locale }) => {
    const t = securityTexts[locale];
    const identity = { currentPassword: text("currentPassword"), code: text("code") };
    const step = text("step");
    if (step === "start") return account.startSecondFactor(identity);
    if (step === "cancel") return account.cancelSecondFactor();
    if (step === "remove") return account.removeSecondFactor(identity).then(() => t.removed);
    const make = step === "renew" ? account.renewRecoveryCodes : account.confirmSecondFactor;
    return [t.keepCodes, "", ...(await make(identity)).recoveryCodes].join("\n");
  });
}

export async function changeEmailAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, locale }) => {
    const email = text("email");
    await api.account.changeEmail({ email, currentPassword: text("currentPassword"), code: text("code") });
    const { sendsMail } = await api.seller.brand();
    return sendsMail ? securityTexts[locale].linkSent(email) : entryTexts[locale].forgot.notMailed;
  });
}
