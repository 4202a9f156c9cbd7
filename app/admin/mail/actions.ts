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
