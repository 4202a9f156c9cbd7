"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { Field, Submit } from "@/app/_components/form/controls";
import { useForm } from "@/app/_components/form/form";
import { Icon } from "@/app/_components/icon";
import { Notice } from "@/app/_components/status";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { PREVIEW_VIEWS } from "@/lib/tables/import/views";
import type { TableName } from "@/lib/tables/rows";
import { FindingList, RowList } from "./preview-lists";
import type { Preview } from "./state";
import { importTexts } from "./texts";

interface PreviewStepProps {
  table: TableName;
  preview: Preview;
  /** The mapping has been edited since this preview was made. */
  outdated: boolean;
  display: Display;
}

export function PreviewStep({ table, preview, outdated, display }: PreviewStepProps): ReactNode {
  const { locale } = display;
  const [t, common] = [importTexts[locale], commonTexts[locale]];
  const { counts, view, findings, rows, digest } = preview;
  const { page, hasMore, rows: listed } = findings.rows.length > 0 ? findings : rows;
  const show = { name: "show", "aria-disabled": useForm().pending };
  const toApply = counts.added + counts.changed;
  const tone = outdated ? "info" : counts.error > 0 ? "fail" : counts.warning > 0 ? "warn" : "pass";

  return (
    <section id="preview" className="card stack in-aria-busy:cursor-progress">
      <h2>{t.previewStep}</h2>
      <Notice tone={tone}>{outdated ? t.outdated : t.summary(counts)}</Notice>
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div className="row" role="group" aria-label={t.lists}>
          {PREVIEW_VIEWS.map((name) => (
            <button
              key={name}
              {...show}
              value={name}
              aria-pressed={name === view}
              className="button aria-pressed:border-accent aria-pressed:bg-accent-soft"
            >
              {t.views[name]} <strong>{formatNumber(counts[name], locale)}</strong>
            </button>
          ))}
        </div>
        <div className="flex items-end gap-2">
          <Field name="search" type="search" label={t.search} maxLength={200} onKeyDown={searchOnEnter} />
          <button {...show} value={view} className="button">
            <Icon name="search" />
            {common.search}
          </button>
        </div>
      </div>
      {findings.rows.length > 0 && (
        <FindingList table={table} label={t.views[view]} findings={findings.rows} locale={locale} />
      )}
      {rows.rows.length > 0 && <RowList table={table} view={view} rows={rows.rows} display={display} />}
      {listed.length === 0 && <p className="py-4 text-center text-muted">{t.emptyList}</p>}
      {(page > 1 || hasMore) && (
        <div className="row justify-center">
          <button {...show} value={`${view}:${page - 1}`} className="button" disabled={page === 1}>
            <Icon name="left" />
            {common.previous}
          </button>
          <span className="px-2 text-muted">{common.page(page)}</span>
          <button {...show} value={`${view}:${page + 1}`} className="button" disabled={!hasMore}>
            {common.next}
            <Icon name="right" />
          </button>
        </div>
      )}
      {!outdated && counts.error === 0 && toApply > 0 && (
        <div className="row">
          <Submit name="apply" value={digest}>
            {t.apply(toApply, formatNumber(toApply, locale))}
          </Submit>
          <p className="help">{t.applyHelp}</p>
        </div>
      )}
    </section>
  );
}

/** Enter would press the form's first button, which goes back to the first list. */
function searchOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== "Enter") return;
  event.preventDefault();
  event.currentTarget.closest(".field")?.parentElement?.querySelector("button")?.click();
}
