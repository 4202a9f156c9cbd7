"use server";

import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { acceptanceOf } from "../../quotes/_view/acceptance";

export async function acceptByLinkAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, (form) =>
    form.api.quote.acceptByLink({ token: form.text("token"), name: form.text("name"), ...acceptanceOf(form) }),
  );
}
