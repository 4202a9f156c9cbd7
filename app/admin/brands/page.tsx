import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { shellTexts } from "../../_components/shell/texts";
import { Badge, Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { titled } from "../../_lib/page";
import { confirmBrandsAction, setOfferedAction } from "./actions";
import { brandTexts } from "./texts";

export const generateMetadata = titled((locale) => brandTexts[locale].title);

interface SwitchProps {
  manufacturer: string;
  series?: string;
  state: { offered: boolean; isUnpublished: boolean };
  locale: Locale;
}

function OfferSwitch({ manufacturer, series, state: { offered, isUnpublished }, locale }: SwitchProps): ReactNode {
  const t = brandTexts[locale];
  return (
    <Form
      action={setOfferedAction}
      hidden={{ manufacturer, series, offered: String(!offered) }}
      className="row shrink-0"
    >
      {isUnpublished && <Badge tone="warn">{t.unpublished}</Badge>}
      <button role="switch" aria-checked={offered} aria-label={t.offer(series ?? manufacturer)} className="switch" />
    </Form>
  );
}

export default async function BrandsPage(): Promise<ReactNode> {
  const [{ locale }, brands] = await Promise.all([getDisplay(), load((api) => api.setup.brands())]);
  const t = brandTexts[locale];
  const all = brands.flatMap((brand) => [brand, ...brand.series]);
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} back={{ href: "/admin/catalog", label: shellTexts[locale].catalog }}>
        {all.every(({ offered, isUnpublished }) => offered && !isUnpublished) && (
          <Form action={confirmBrandsAction}>
            <Submit className="button">{t.confirm}</Submit>
          </Form>
        )}
      </PageHeader>
      {all.some(({ isUnpublished }) => isUnpublished) && (
        <Notice tone="warn" role="status">
          {t.toReview} <Link href="/admin/catalog/review">{t.review}</Link>
        </Notice>
      )}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        {brands.map((brand) => (
          <section key={brand.name} className="card stack min-w-0 gap-0">
            <div className="flex items-center justify-between gap-4">
              <h2>{brand.name}</h2>
              <OfferSwitch manufacturer={brand.name} state={brand} locale={locale} />
            </div>
            {brand.offered &&
              brand.series.map((series) => (
                <div
                  key={series.name}
                  className="mt-3 flex items-center justify-between gap-4 border-t border-line pt-3"
                >
                  <div className="min-w-0">
                    <span className="font-semibold">{series.name}</span> · {t.nuts(series.nuts)}
                    <p className="help">{series.description}</p>
                  </div>
                  <OfferSwitch manufacturer={brand.name} series={series.name} state={series} locale={locale} />
                </div>
              ))}
          </section>
        ))}
      </div>
    </>
  );
}
