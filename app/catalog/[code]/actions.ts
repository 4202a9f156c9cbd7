"use server";

import { redirect } from "next/navigation";
import { choiceToParams } from "@/lib/link";
import { LENGTH } from "@/lib/quantities/measure";
import { DEFAULTS, GRADES } from "@/lib/sizing/limits";
import type { FormState } from "../../_lib/form-state";
import { hrefWith } from "../../_lib/href";
import { submit } from "../../_lib/submit";

export async function configureByLength(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number }) => {
    const choice = {
      nutCode: text("nutCode"),
      catalogVersion: text("catalogVersion") ? number("catalogVersion") : undefined,
      threadLengthMm: number("threadLengthMm", LENGTH),
      grade: GRADES.find((grade) => grade === text("grade")) ?? DEFAULTS.grade,
    };
    // A length that cannot be made is refused here, at its field.
    await api.sizing.sheet(choice);
    redirect(hrefWith("/report", choiceToParams(choice), { edit: text("edit"), via: text("via") }));
  });
}
