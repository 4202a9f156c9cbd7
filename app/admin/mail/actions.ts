"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { outboxTexts } from "./texts";

export async function retryMailAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) => {
    await api.seller.retryMail();
    return outboxTexts[locale].retrying;
  });
}

export async function sendTestMailAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, locale }) => {
    await api.setup.sendTestMail();
    return outboxTexts[locale][(await api.seller.brand()).sendsMail ? "testQueued" : "testWritten"];
  });
}
