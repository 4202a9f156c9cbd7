"use client";

import { type ReactNode, useState } from "react";
import { useForm } from "@/app/_components/form/form";
import type { Display } from "@/lib/quantities/units";
import type { TableName } from "@/lib/tables/rows";
import { FormProgress } from "../progress";
import { ColumnsStep } from "./columns-step";
import { PreviewStep } from "./preview-step";
import { SourceStep } from "./source-step";
import type { ImportState } from "./state";
import { importTexts } from "./texts";

export function ImportSteps({ table, display }: { table: TableName; display: Display }): ReactNode {
  const { preview: answer, pending }: ImportState & { pending: boolean } = useForm();
  // A refusal brings no preview, and must not take the admin's mapping away. Another table does.
  const [last, setLast] = useState({ answer, shown: answer, outdated: false });
  if (answer && answer !== last.answer) setLast({ answer, shown: answer, outdated: false });
  const { shown, outdated } = last;
  const { locale } = display;

  return (
    <>
      <SourceStep locale={locale} isNext={!shown} onChange={() => setLast({ ...last, shown: undefined })} />
      {shown && (
        <>
          <ColumnsStep
            table={table}
            preview={shown}
            locale={locale}
            onChange={() => setLast({ ...last, outdated: true })}
          />
          <PreviewStep table={table} preview={shown} outdated={outdated} display={display} />
        </>
      )}
      <p role="status" className="sr-only">
        {pending ? importTexts[locale].working : shown && importTexts[locale].summary(shown.counts)}
      </p>
      <FormProgress locale={locale} />
    </>
  );
}
