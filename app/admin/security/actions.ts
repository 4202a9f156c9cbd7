"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { securityRuleTexts } from "./texts";

export async function updateSecurityAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, checked, number, text, locale }) => {
    await api.security.update({
      requireStaffSecondFactor: checked("requireStaffSecondFactor"),
      refuseCommonPasswordsInApi: checked("refuseCommonPasswordsInApi"),
      requireMailTls: checked("requireMailTls"),
      idleMinutes: text("idleMinutes").trim() === "" ? null : number("idleMinutes"),
    });
    return securityRuleTexts[locale].saved;
  });
}

export async function allowBackupAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) =>
    api.backup.allow({ currentPassword: text("currentPassword"), code: text("code") }),
  );
}
