"use server";

import { redirect } from "next/navigation";
import { MEASURES } from "@/lib/catalog/nearest";
import { LENGTH } from "@/lib/quantities/measure";
import type { FormState } from "../_lib/form-state";
import { hrefWith } from "../_lib/href";
import { submit } from "../_lib/submit";

/** Reads the numbers as they were typed, and goes to the address that holds them in canonical form. */
export async function findAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const typed = MEASURES.filter((measure) => text(measure).trim());
    const input = {
      code: text("code").trim(),
      ...Object.fromEntries(typed.map((name) => [name, number(name, LENGTH)])),
    };
    await api.finder.replacement(input);
    redirect(`${hrefWith("/replacement", "", input)}#results`);
  });
}
