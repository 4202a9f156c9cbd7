import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { FieldErrors } from "@/lib/input";
import type { Fields } from "@/lib/link/fields";
import { Link } from "../_components/link";
import { Notice } from "../_components/status";
import { fieldLabel } from "./field-labels";
import { configuratorTexts } from "./texts";

interface FaultsProps {
  errors: FieldErrors;
  fields: Fields;
  locale: Locale;
  /** The page with the fields, where that is another. */
  form?: string;
}

/** Stands where the results would, so that a fault in a folded or unseen field is never a silent empty page. */
export function Faults({ errors, fields, locale, form = "" }: FaultsProps): ReactNode {
  const t = configuratorTexts[locale];
  const onlyBlanks = Object.keys(errors).every((name) => fields[name] === "");
  return (
    <div className="card stack">
      <Notice tone={onlyBlanks ? "info" : "fail"} role="alert" title={onlyBlanks ? t.fillIn : t.fixFields}>
        <ul className="mt-1 flex flex-col gap-1.5">
          {Object.entries(errors)
            .slice(0, 12)
            .map(([name, message]) => (
              <li key={name}>
                <a href={`${form}#${name}`}>{fieldLabel(name, locale)}</a>: {message}
              </li>
            ))}
        </ul>
      </Notice>
      <Link href="/" className="self-start">
        {t.startOver}
      </Link>
    </div>
  );
}
