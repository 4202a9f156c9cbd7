import type { ReactNode } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatTaxId } from "@/lib/input/tax-id";
import { lookTexts } from "@/lib/seller/look.texts";
import { FREIGHT_TERMS, TIME_ZONES } from "@/lib/seller/model";
import { sellerTexts } from "@/lib/seller/texts";
import { Checkbox, Field, Select, Submit, TextArea } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load } from "../../_lib/api";
import { titled } from "../../_lib/page";
import { removeLogoAction, updateSellerAction, uploadLogoAction } from "./actions";
import { TaxRows } from "./tax-rows";

export const generateMetadata = titled((locale) => sellerTexts[locale].title);

const TIME_ZONE_OPTIONS = TIME_ZONES.map((value) => ({ value, label: value.replaceAll("_", " ") }));
const FREIGHT_OPTIONS = FREIGHT_TERMS.map((value) => ({ value, label: value }));

export default async function SellerPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const [seller, { logoUrl }] = await load((api) => Promise.all([api.seller.get(), api.seller.brand()]));
  const { fields, ...t } = sellerTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Link href="/admin/seller/look" className="button">
          {lookTexts[locale].title}
        </Link>
      </PageHeader>
      <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,48rem)_22rem]">
        <Form action={updateSellerAction} className="card stack">
          <h2>{t.identity}</h2>
          <div className="grid gap-4 sm:grid-cols-2">
            <Field name="name" {...fields.name} defaultValue={seller.name} required />
            <Field name="taxId" {...fields.taxId} defaultValue={formatTaxId(seller.taxId)} />
            <Field name="email" type="email" {...fields.email} defaultValue={seller.email} />
            <Field name="phone" type="tel" {...fields.phone} defaultValue={seller.phone} />
            <TextArea name="address" {...fields.address} defaultValue={seller.address} />
            <Select name="timeZone" {...fields.timeZone} options={TIME_ZONE_OPTIONS} defaultValue={seller.timeZone} />
          </div>
          <h2 className="border-t border-line pt-4">{t.defaults}</h2>
          <TextArea name="paymentTerms" rows={2} {...fields.paymentTerms} defaultValue={seller.paymentTerms} />
          <div className="grid gap-4 sm:grid-cols-3">
            <Select name="freight" {...fields.freight} options={FREIGHT_OPTIONS} defaultValue={seller.freight} />
            <Field
              name="validityDays"
              {...fields.validityDays}
              unit={t.days}
              inputMode="numeric"
              defaultValue={seller.validityDays}
            />
            <Field name="ncm" {...fields.ncm} defaultValue={seller.ncm} />
          </div>
          <TaxRows taxLines={seller.taxLines} locale={locale} />
          <Checkbox
            name="showEstimates"
            {...fields.showEstimates}
            className="border-t border-line pt-4"
            defaultChecked={seller.showEstimates}
          />
          <Submit>{commonTexts[locale].save}</Submit>
        </Form>
        <section className="card stack">
          <h2>{t.logo}</h2>
          {logoUrl && (
            <Form action={removeLogoAction}>
              <img src={logoUrl} alt={seller.name} className="max-h-20 max-w-full self-start object-contain" />
              <Submit className="button small danger self-start">{t.removeLogo}</Submit>
            </Form>
          )}
          <Form action={uploadLogoAction} clearWhenDone>
            <Field name="logo" type="file" accept="image/png,image/jpeg" label={t.logoFile} help={t.logoHelp} />
            <Submit className="button self-start">{t.upload}</Submit>
          </Form>
        </section>
      </div>
    </>
  );
}
