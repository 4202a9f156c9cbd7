import type { ReactNode } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { DEFAULT_PALETTE } from "@/lib/seller/accent";
import { lookTexts } from "@/lib/seller/look.texts";
import { sellerTexts } from "@/lib/seller/texts";
import { publicUrl } from "@/server/runtime/environment";
import { Field, Submit, TextArea } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { PageHeader } from "../../../_components/page-header";
import { CopyField } from "../../../_components/share/copy-field";
import { Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { titled } from "../../../_lib/page";
import { updateLookAction, updateOriginsAction } from "../actions";

export const generateMetadata = titled((locale) => lookTexts[locale].title);

export default async function LookPage(): Promise<ReactNode> {
  const [{ locale }, seller] = await Promise.all([getDisplay(), load((api) => api.seller.get())]);
  const t = lookTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} back={{ href: "/admin/seller", label: sellerTexts[locale].title }} />
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Form action={updateLookAction} className="card stack">
          <Field
            name="accentColor"
            type="color"
            {...t.accentColor}
            style={{ width: "5rem", height: "2.5rem", padding: 2 }}
            defaultValue={seller.accentColor || DEFAULT_PALETTE.accent}
          />
          <TextArea name="privacyNotice" rows={8} {...t.privacyNotice} defaultValue={seller.privacyNotice} />
          <TextArea name="termsOfSale" rows={8} {...t.termsOfSale} defaultValue={seller.termsOfSale} />
          <Submit>{commonTexts[locale].save}</Submit>
        </Form>
        <section className="card stack">
          <h2>{t.site}</h2>
          <Form action={updateOriginsAction}>
            <TextArea name="embedOrigins" {...t.embedOrigins} defaultValue={seller.embedOrigins.join("\n")} />
            <Submit className="button self-start">{commonTexts[locale].save}</Submit>
          </Form>
          {new URL(publicUrl("/")).hostname === "localhost" && <Notice tone="warn">{t.localOnly}</Notice>}
          {seller.embedOrigins.length > 0 ? (
            <CopyField
              url={`<script src="${publicUrl("/embed.js")}" async></script>`}
              texts={{ address: t.snippet, ...commonTexts[locale].copying }}
            />
          ) : (
            <p className="help">{t.noSnippet}</p>
          )}
        </section>
      </div>
    </>
  );
}
