"use server";

import { redirect } from "next/navigation";
import type { ItemSource } from "@/lib/quote/item";
import { sha256 } from "@/server/runtime/secrets";
import { ProcedureError } from "@/server/trpc/errors";
import { getDisplay } from "../../_lib/api";
import { withFaultsAtRows } from "../../_lib/form-rows";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { contactOf } from "../../quotes/_request/typed";
import { typedAmounts, typedTerms } from "../[id]/edit/typed-amounts";
import { orderTexts } from "./texts";

/** What is mangled names no item, which the procedure refuses. */
function sourceIn(json: string): Partial<ItemSource> {
  try {
    return JSON.parse(json) as ItemSource;
  } catch {
    return {};
  }
}

export async function phoneOrderAction(_: FormState, data: FormData): Promise<FormState> {
  const { locale, units } = await getDisplay();
  const { rows, lines, ...amounts } = typedAmounts(data, locale);
  const state = await submit(data, async (form) => {
    const { api, text, number } = form;
    const { notAdded } = orderTexts[locale];
    if (text("added.code").trim()) throw new ProcedureError("BAD_REQUEST", notAdded, { "added.code": notAdded });
    const order = {
      ...(data.has("contact.name")
        ? { contact: contactOf(form, "contact"), email: text("email") }
        : { contactId: text("contactId") }),
      lines: lines.map(({ row, unitPriceCents, ...line }) => ({
        ...sourceIn(text(`${row}.source`)),
        ...line,
        name: text(`${row}.name`),
        ncm: text(`${row}.ncm`),
        leadTimeDays: text(`${row}.leadTimeDays`).trim() ? number(`${row}.leadTimeDays`) : null,
      })),
      unitPricesCents: lines.map(({ unitPriceCents }) => unitPriceCents),
      ...amounts,
      ...typedTerms(text),
      omitAnnex: form.checked("omitAnnex"),
    };
    const issue = text("then") === "issue";
    // Sending the same again gives the same quote.
    const idempotencyKey = sha256(JSON.stringify([text("formKey"), order]));
    const { id, unprintable } = await api.desk.phoneOrder({
      ...order,
      issue,
      idempotencyKey,
      units: Object.values(units),
    });
    if (unprintable) redirect(`/desk/${id}/preview`);
    redirect(issue ? `/desk/${id}` : `/desk/${id}/edit`);
  });
  return withFaultsAtRows(state, rows);
}
