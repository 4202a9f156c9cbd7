"use server";

import { redirect } from "next/navigation";
import { codeKey } from "@/lib/catalog/lookup";
import { isLocale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { LENGTH } from "@/lib/quantities/measure";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { NO_LINE_TERMS } from "@/lib/quote/document";
import type { ItemSource } from "@/lib/quote/item";
import { MAX_LINES } from "@/lib/quote/limits";
import { type Part, readPart, writePart } from "@/lib/quote/part";
import type { Draft } from "@/lib/quote/proposal";
import { withNut } from "@/lib/quote/recheck";
import type { Choice } from "@/lib/sheet/choice";
import { keptChoiceOf } from "@/lib/sheet/kept-unit";
import { readOrderCode } from "@/lib/sheet/order-code";
import { ProcedureError } from "@/server/trpc/errors";
import { getDisplay } from "../../../_lib/api";
import { attempt } from "../../../_lib/attempt";
import { filledRows, withFaultsAtRows } from "../../../_lib/form-rows";
import type { FormState } from "../../../_lib/form-state";
import { type Submission, submit } from "../../../_lib/submit";
import { choiceIn, contactOf } from "../../../quotes/_request/typed";
import { atItemFields, typedItem } from "../../_pickers/typed-item";
import { editorTexts } from "./texts";
import { type TypedAmounts, typedAmounts, typedTerms } from "./typed-amounts";

interface TypedLine {
  line: Draft["lines"][number];
  priceCents: number | null;
  /** Its checks are new, so sales must see them before the preview. */
  rechecked: boolean;
}

function badLink({ locale }: Submission, field: string): ProcedureError {
  const message = quoteFaultTexts[locale].link;
  return new ProcedureError("BAD_REQUEST", message, { [field]: message });
}

/** What the row sells now, and whether that is another thing than it showed. */
function sourceOf(form: Submission, row: string): { source: ItemSource; swapped: boolean } {
  const text = (name: string): string => form.text(`${row}.${name}`).trim();
  const shown = readPart(text("shownPart"));
  if (shown) {
    const cut = shown.kind === "shaft" && {
      lengthMm: form.number(`${row}.part.lengthMm`, LENGTH),
      grade: text("part.grade"),
    };
    const code = codeKey(text("part.code")) === codeKey(shown.code) ? shown.code : text("part.code");
    const part = { kind: shown.kind, code, ...cut } as Part;
    return { source: { part }, swapped: writePart(part) !== writePart(shown) };
  }
  const coded = readOrderCode(text("choice.nutCode"));
  if (coded) return { source: { choice: coded }, swapped: true };
  const before = choiceIn(text("link"), form.locale);
  if (!before) throw badLink(form, "link");
  const swapped = codeKey(text("choice.nutCode")) !== codeKey(before.nutCode);
  const choice = swapped || form.checked(`${row}.recheck`) ? withNut(before, text("choice.nutCode")) : before;
  return { source: { choice }, swapped };
}

async function lineOf(
  form: Submission,
  { row, unitPriceCents, ...amounts }: TypedAmounts["lines"][number],
): Promise<TypedLine> {
  const text = (name: string): string => form.text(`${row}.${name}`).trim();
  const { source, swapped } = sourceOf(form, row);
  // A price or lead time that sales did not touch was the old item's: it gives way to the new one's in the list.
  const stalePrice = swapped && String(unitPriceCents) === text("shownPriceCents");
  const staleLeadTime = swapped && text("leadTimeDays") === text("shownLeadTimeDays");
  const typedDays = text("leadTimeDays") ? form.number(`${row}.leadTimeDays`) : null;
  // An item that cannot be priced is refused, at its own field, when the draft is saved.
  const item = swapped ? (await attempt((api) => api.desk.priceItem(source))).data : undefined;
  // So does a name that only spelled the old item out.
  const staleName = text("name") === text("itemName");
  const line = {
    name: item && staleName ? item.name : text("name"),
    ...source,
    ...amounts,
    leadTimeDays: staleLeadTime ? (item?.listed?.leadTimeDays ?? null) : typedDays,
    requestedNutCode: text("requestedNutCode") || null,
    ncm: text("ncm"),
  };
  return { line, priceCents: stalePrice ? null : unitPriceCents, rechecked: swapped || form.checked(`${row}.recheck`) };
}

async function choiceOfLink({ api, locale }: Submission, link: string): Promise<Choice | undefined> {
  const token = /\/s\/([\w-]{1,200})/.exec(link)?.[1];
  if (!token) return choiceIn(/\?([^#]*)/.exec(link)?.[1] ?? "", locale);
  const share = await api.share.view({ token });
  return share.state === "active" ? keptChoiceOf(share.sheet) : undefined;
}

function newLine(name: string, source: ItemSource, quantity: number): TypedLine {
  const line = { name, ...source, quantity, leadTimeDays: null, requestedNutCode: null, ...NO_LINE_TERMS };
  return { line, priceCents: null, rechecked: true };
}

async function addedByLink(form: Submission): Promise<TypedLine[]> {
  const link = form.text("link").trim();
  if (!link) return [];
  const choice = await choiceOfLink(form, link);
  if (!choice) throw badLink(form, "link");
  return [newLine(choice.nutCode, { choice }, 1)];
}

async function addedByCode({ text, number, locale }: Submission): Promise<TypedLine[]> {
  const typed = typedItem(text, locale);
  if (!typed) return [];
  const item = await attempt((api) => api.desk.priceItem(typed));
  if ("errors" in item)
    throw new ProcedureError(
      "BAD_REQUEST",
      errorTexts[locale].checkFields,
      atItemFields(item.errors, text("added.code")),
    );
  return [newLine(item.data.name, item.data.source, number("added.quantity"))];
}

/** Saves first, so a draft that is not fit to issue yet is kept all the same. */
export async function saveDraftAction(_: FormState, data: FormData): Promise<FormState> {
  const { rows, lines: typed, ...amounts } = typedAmounts(data, (await getDisplay()).locale);
  const state = await submit(data, async (form) => {
    const { api, text, locale } = form;
    const id = text("id");
    const lines = [
      ...(await Promise.all(typed.map((line) => lineOf(form, line)))),
      ...(await addedByCode(form)),
      ...(await addedByLink(form)),
    ];
    const language = text("locale");
    await api.quote.saveDraft({
      id,
      expectedRevision: form.number("revision"),
      stamp: text("stamp") || null,
      tab: text("tab") || undefined,
      draft: {
        lines: lines.map(({ line }) => line),
        unitPricesCents: lines.map(({ priceCents }) => priceCents),
        ...amounts,
        ...typedTerms(text),
        omitAnnex: form.checked("omitAnnex"),
        customer: contactOf(form, "customer"),
        locale: isLocale(language) ? language : locale,
      },
    });
    if (lines.some(({ rechecked }) => rechecked)) return editorTexts[locale].rechecked;
    const removedSome = filledRows(data, "lines", ["remove"], MAX_LINES).length > 0;
    if (removedSome || text("then") !== "review") return editorTexts[locale].saved;
    await api.quote.preview({ id });
    redirect(`/desk/${id}/preview`);
  });
  const faults = Object.entries(state.fieldErrors ?? {}).map(([path, message]): [string, string] => [
    path.replace(/^draft\./, ""),
    message,
  ]);
  return withFaultsAtRows(
    { ...state, fieldErrors: Object.fromEntries(faults) },
    { ...rows, lines: [...rows.lines, "added"] },
  );
}
