"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { keyTexts } from "./texts";

export async function createKeyAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, checked, locale }) => {
    const identity = { currentPassword: text("currentPassword"), code: text("code") };
    const { key } = await api.apiKey.create({ ...identity, name: text("name"), readOnly: checked("readOnly") });
    return `${keyTexts[locale].copyNow}\n${key}`;
  });
}

export async function revokeKeyAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.apiKey.revoke({ id: text("id") }));
}
