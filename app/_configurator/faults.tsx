import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { FieldErrors } from "@/lib/input";
import { Link } from "../_components/link";
import { Notice } from "../_components/status";
import { fieldLabel } from "./field-labels";
import { configuratorTexts } from "./texts";

interface FaultsProps {
  errors: FieldErrors;
  locale: Locale;
  /** The page with the fields, where that is another. */
  form?: string;
}

/** Stands where the results would, so that a fault in a folded or unseen field is never a silent empty page. */
export function Faults({ errors, locale, form = "" }: FaultsProps): ReactNode {
  const t = configuratorTexts[locale];
  return (
    <div className="card stack">
      <Notice tone="fail" role="alert" title={t.fixFields}>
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
