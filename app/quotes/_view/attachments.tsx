import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import {
  ATTACHMENT_EXTENSIONS,
  MAX_ATTACHMENT_BYTES,
  MAX_ATTACHMENT_MB,
  MAX_ATTACHMENTS,
  MAX_QUOTE_ATTACHMENTS_MB,
} from "@/lib/quote/attachments";
import { needsDrawing } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { QuoteView } from "@/server/quotes/get";
import { Submit } from "../../_components/form/controls";
import { FileField } from "../../_components/form/file-field";
import { Form } from "../../_components/form/form";
import { attachAction, removeAttachmentAction } from "../[id]/actions";
import { sharingTexts } from "./sharing.texts";

function formatBytes(bytes: number, locale: Locale): string {
  const kb = Math.ceil(bytes / 1024);
  return kb < 1000 ? `${kb} kB` : `${formatNumber(kb / 1024, locale, 1)} MB`;
}

export function awaitsDrawing({ document, attachments, hasCustomer }: QuoteView): boolean {
  return hasCustomer && attachments.length === 0 && document.lines.some(needsDrawing);
}

export function AttachmentField({ label, help, locale }: { label: string; help: string; locale: Locale }): ReactNode {
  return (
    <FileField
      label={label}
      help={help}
      extensions={ATTACHMENT_EXTENSIONS}
      maxBytes={MAX_ATTACHMENT_BYTES}
      tooLarge={quoteFaultTexts[locale].fileTooLarge(MAX_ATTACHMENT_MB)}
    />
  );
}

export function Attachments({
  quote,
  forStaff,
  locale,
}: {
  quote: QuoteView;
  forStaff?: boolean;
  locale: Locale;
}): ReactNode {
  const { id, attachments } = quote;
  if (!quote.hasCustomer) return null;
  const t = sharingTexts[locale];
  const types = ATTACHMENT_EXTENSIONS.join(", ");
  return (
    <section id="files" className="card stack gap-3 print:hidden">
      <h2>{t.files}</h2>
      {attachments.length > 0 && (
        <ul className="stack gap-2">
          {attachments.map(({ id: fileId, name, side, sizeBytes }) => (
            <li key={fileId} className="flex items-start justify-between gap-2">
              <div className="min-w-0 wrap-anywhere">
                <a href={`/quotes/${id}/files/${fileId}`}>{name}</a>
                <p className="help">{`${quoteTexts[locale][side]} · ${formatBytes(sizeBytes, locale)}`}</p>
              </div>
              {(forStaff || (side === "customer" && quote.status !== "accepted")) && (
                <Form action={removeAttachmentAction} hidden={{ id, fileId }} className="shrink-0">
                  <Submit className="button quiet small">
                    {t.remove}
                    <span className="sr-only">: {name}</span>
                  </Submit>
                </Form>
              )}
            </li>
          ))}
        </ul>
      )}
      <details className="fold" open={awaitsDrawing(quote)}>
        <summary>{t.attach}</summary>
        <Form action={attachAction} hidden={{ id }} clearWhenDone className="stack gap-2">
          <AttachmentField
            label={t.file}
            help={t.fileHelp(MAX_ATTACHMENT_MB, MAX_ATTACHMENTS, MAX_QUOTE_ATTACHMENTS_MB, types)}
            locale={locale}
          />
          <Submit className="button self-start">{t.send}</Submit>
        </Form>
      </details>
    </section>
  );
}
