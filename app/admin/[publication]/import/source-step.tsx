"use client";

import { type ReactNode, useRef, useState } from "react";
import { Field, Submit, TextArea } from "@/app/_components/form/controls";
import { useForm } from "@/app/_components/form/form";
import { Notice } from "@/app/_components/status";
import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import { MAX_FILE_BYTES, MAX_FILE_MB, MAX_ROWS } from "@/lib/tables/import/grid";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { importTexts } from "./texts";

interface SourceStepProps {
  locale: Locale;
  /** Nothing has been read yet, so this step's button is the one to press. */
  isNext: boolean;
  onChange: () => void;
}

export function SourceStep({ locale, isNext, onChange }: SourceStepProps): ReactNode {
  const t = importTexts[locale];
  const { fieldErrors, values } = useForm();
  const file = useRef<HTMLInputElement>(null);
  const text = useRef<HTMLTextAreaElement>(null);
  const [isWorkbook, setIsWorkbook] = useState(false);
  const [tooLarge, setTooLarge] = useState(false);

  /** Empties the other source, so that it is plain which is read, and refuses a large one before it is sent. */
  function chosen(source: Blob | undefined, other: { value: string } | null, own: { value: string }): void {
    const isOver = (source?.size ?? 0) > MAX_FILE_BYTES;
    if (other && !isOver) other.value = "";
    if (isOver) own.value = "";
    setTooLarge(isOver);
    setIsWorkbook(source instanceof File && /\.(xlsx?|ods)$/i.test(source.name));
  }

  return (
    <section className="card stack" onChange={onChange}>
      <h2>{t.sourceStep}</h2>
      <div className="grid gap-4 md:grid-cols-[1fr_2fr]">
        <div className="stack">
          <Field
            ref={file}
            name="file"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
            label={t.file}
            help={t.fileHelp(MAX_FILE_MB, formatNumber(MAX_ROWS, locale))}
            onChange={({ target }) => chosen(target.files?.[0], text.current, target)}
          />
          {(isWorkbook || fieldErrors?.sheet || values?.sheet) && (
            <Field name="sheet" label={t.sheet} help={t.sheetHelp} maxLength={60} />
          )}
        </div>
        <TextArea
          ref={text}
          name="text"
          label={t.paste}
          help={t.pasteHelp}
          rows={5}
          wrap="off"
          spellCheck={false}
          onChange={({ target }) => chosen(new Blob([target.value]), file.current, target)}
        />
      </div>
      {tooLarge && (
        <Notice tone="fail" role="alert">
          {importFaultTexts[locale].tooLarge(MAX_FILE_MB)}
        </Notice>
      )}
      <Submit className={`button self-start ${isNext ? "primary" : ""}`}>{t.read}</Submit>
    </section>
  );
}
