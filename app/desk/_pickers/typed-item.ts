import type { Locale } from "@/lib/i18n";
import type { FieldErrors } from "@/lib/input";
import { LENGTH } from "@/lib/quantities/measure";
import { typedValue } from "@/lib/quantities/read";
import type { ItemSource } from "@/lib/quote/item";
import { readOrderCode } from "@/lib/sheet/order-code";
import type { Grade } from "@/lib/sizing/limits";

/** Reads what `ItemFields` sends. Undefined while no code is typed. */
export function typedItem(text: (name: string) => string, locale: Locale): ItemSource | undefined {
  const [code, kind, grade] = [text("added.code").trim(), text("added.kind"), text("added.grade") as Grade];
  const lengthMm = typedValue(text("added.lengthMm"), LENGTH, locale);
  if (!code) return undefined;
  const coded = readOrderCode(code);
  if (coded) return { choice: coded };
  if (kind === "screw") return { choice: { nutCode: code, threadLengthMm: lengthMm, grade } };
  return {
    part: kind === "shaft" ? { kind, code, lengthMm, grade } : { kind: kind === "nut" ? kind : "supportUnit", code },
  };
}

/** The faults of `desk.priceItem`, at those fields. An order code holds its length itself. */
export function atItemFields(faults: FieldErrors, code: string): FieldErrors {
  const fieldOf = (path: string): string =>
    /lengthMm$/i.test(path) && !readOrderCode(code) ? "added.lengthMm" : "added.code";
  return Object.fromEntries(Object.entries(faults).map(([path, message]) => [fieldOf(path), message]));
}
