"use server";

import { redirect } from "next/navigation";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";

export async function addBuiltInAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api }) => {
    await api.draft.addBuiltIn();
    redirect("/admin/catalog/review");
  });
}
