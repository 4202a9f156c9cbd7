"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

export async function revokeLink(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.share.revoke({ id: text("id") }));
}
