"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { hrefWith } from "../../_lib/href";
import { useLocale } from "../locale";

/** The same address in the other language. A plain link, because the whole document changes. */
export function LanguageLink({ label }: { label: string }): ReactNode {
  const lang = useLocale() === "en" ? "pt-BR" : "en";
  const href = hrefWith(usePathname(), useSearchParams(), { lang });
  return (
    <a className="button quiet" href={href} lang={lang} hrefLang={lang}>
      {label}
    </a>
  );
}
