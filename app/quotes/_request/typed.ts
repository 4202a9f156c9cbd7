import type { Locale } from "@/lib/i18n";
import { choiceFromParams } from "@/lib/link";
import type { Contact } from "@/lib/customers/model";
import type { Choice } from "@/lib/sheet/choice";
import type { Submission } from "../../_lib/submit";

/** Reads what `ContactFields` sends. */
export function contactOf({ text }: Submission, path: "contact" | "customer"): Contact {
  const typed = (key: keyof Contact): string => text(`${path}.${key}`);
  return {
    name: typed("name"),
    company: typed("company"),
    taxId: typed("taxId"),
    phone: typed("phone"),
    address: typed("address"),
  };
}

/** A form carries a choice as the query of its link. */
export function choiceIn(query: string, locale: Locale): Choice | undefined {
  const read = choiceFromParams(new URLSearchParams(query), locale);
  return "choice" in read ? read.choice : undefined;
}
