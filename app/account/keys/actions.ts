"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

export async function createKeyAction(_: FormState, data: FormData): Promise<FormState> {
  let secret: string | undefined;
  const state = await submit(data, async ({ api, text, checked }) => {
    const identity = { currentPassword: text("currentPassword"), code: text("code") };
    secret = (await api.apiKey.create({ ...identity, name: text("name"), readOnly: checked("readOnly") })).key;
  });
  return { ...state, secret };
}

export async function revokeKeyAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.apiKey.revoke({ id: text("id") }));
}
