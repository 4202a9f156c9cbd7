import type { ReactNode } from "react";
import { type Fields, fieldsToParams, without, LIST_FIELDS } from "@/lib/link/fields";

export const COMPARE_FORM = "compare";

/** The list's tick boxes belong to this form, which cannot sit inside the axis form. */
export function CompareForm({ fields }: { fields: Fields }): ReactNode {
  return (
    <form id={COMPARE_FORM} action="/compare" hidden>
      {[...fieldsToParams(without(fields, LIST_FIELDS))].map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
    </form>
  );
}
