"use client";

import type { ReactNode } from "react";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { useLocale } from "./_components/locale";
import { PageHeader } from "./_components/page-header";
import { shellTexts } from "./_components/shell/texts";

export default function ErrorPage(): ReactNode {
  const locale = useLocale();
  return (
    <div className="card stack mx-auto mt-8 w-full max-w-lg">
      <PageHeader title={shellTexts[locale].errorTitle} lead={errorTexts[locale].unexpected} />
      <button className="button primary self-start" onClick={() => location.reload()}>
        {shellTexts[locale].retry}
      </button>
    </div>
  );
}
