"use server";

import { LENGTH } from "@/lib/quantities/measure";
import { MAX_LINES } from "@/lib/quote/limits";
import { type Part, partOf, writePart } from "@/lib/quote/part";
import { ProcedureError } from "@/server/trpc/errors";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { requestTexts } from "../_request/texts";
import { readBasket, writeBasket } from "./cookie";

export async function addPartAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, async ({ api, text, number, locale }) => {
    const shaft = text("kind") === "shaft" && { lengthMm: number("lengthMm", LENGTH), grade: text("grade") };
    const sheet = await api.part.sheet({ kind: text("kind"), code: text("code"), ...shaft } as Part);
    if (await writeBasket([...(await readBasket()), partOf(sheet)])) return;
    throw new ProcedureError("PAYLOAD_TOO_LARGE", requestTexts[locale].full(MAX_LINES));
  });
}

export async function removePartAction(data: FormData): Promise<void> {
  await writeBasket((await readBasket()).filter((part) => writePart(part) !== data.get("part")));
}
