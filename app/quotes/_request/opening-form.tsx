import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { MAX_ATTACHMENT_MB } from "@/lib/quote/attachments";
import { needsDrawing } from "@/lib/quote/document";
import { MAX_LINES } from "@/lib/quote/limits";
import { quoteTexts } from "@/lib/quote/texts";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { EmptyState } from "../../_components/list";
import { Notice } from "../../_components/status";
import type { FormAction } from "../../_lib/form-state";
import { removePartAction } from "../_basket/actions";
import { basketTexts } from "../_basket/texts";
import { AttachmentField } from "../_view/attachments";
import { sharingTexts } from "../_view/sharing.texts";
import { myQuoteTexts } from "../texts";
import { LineFields, REMOVE_PART_FORM } from "./line-fields";
import { SavedPicker } from "./saved-picker";
import { linesOf, type PreparedLine } from "./sources";
import { requestTexts } from "./texts";

function queryWithout(query: URLSearchParams, { configurationId }: PreparedLine): URLSearchParams {
  const keeps = ([name, value]: [string, string]): boolean =>
    configurationId ? value.toLowerCase() !== configurationId.toLowerCase() : name === "configuration";
  return new URLSearchParams([...query].filter(keeps));
}

interface Props {
  path: string;
  query: URLSearchParams;
  action: FormAction;
  display: Display;
  /** The fields about the customer, and the button. */
  children: ReactNode;
}

/** The lines of a new quote, for a customer's request and for sales alike. The address and the basket name them. */
export async function OpeningForm({ path, query, action, display, children }: Props): Promise<ReactNode> {
  const { locale } = display;
  const t = requestTexts[locale];
  const { drawing, drawingHelp } = sharingTexts[locale];
  const { lines, faults } = await linesOf(query, locale);
  return (
    <>
      {faults.length > 0 && (
        <Notice tone="fail" title={t.unusable}>
          <p className="user-text">{faults.join("\n")}</p>
        </Notice>
      )}
      <form id={REMOVE_PART_FORM} action={removePartAction} hidden />
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_25rem]">
        {lines.length === 0 ? (
          <EmptyState title={t.noLines}>
            {t.noLinesHelp}
            <Link href="/">{myQuoteTexts[locale].configure}</Link>
          </EmptyState>
        ) : (
          <Form action={action} hidden={{ formKey: crypto.randomUUID(), via: query.get("via") }}>
            <section className="card stack">
              <h2>{quoteTexts[locale].lines}</h2>
              <ul className="divide-y divide-line">
                {lines.map((line) => (
                  <LineFields
                    key={line.row}
                    line={line}
                    removeHref={`${path}?${queryWithout(query, line)}`}
                    display={display}
                  />
                ))}
              </ul>
              {lines.some(needsDrawing) && (
                <AttachmentField label={drawing} help={drawingHelp(MAX_ATTACHMENT_MB)} locale={locale} />
              )}
              <Link href="/catalog" className="self-start">
                {basketTexts[locale].more}
              </Link>
              <a href="#saved" className="self-start lg:hidden">
                {t.saved}
              </a>
            </section>
            <section className="card grid gap-4 sm:grid-cols-2">
              <h2 className="sm:col-span-2">{t.contact}</h2>
              {children}
            </section>
          </Form>
        )}
        <SavedPicker path={path} query={query} isFull={lines.length >= MAX_LINES} locale={locale} />
      </div>
    </>
  );
}
