import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import {
  CARRIED_FIELDS,
  type Fields,
  fieldsFromParams,
  fieldsToParams,
  linkTo,
  picked,
  without,
} from "@/lib/link/fields";
import { orStarter, PRESETS } from "@/lib/link/presets";
import { applicationToFields } from "@/lib/link/write";
import { readOrderCode } from "@/lib/sheet/order-code";
import { orderTexts } from "@/lib/sheet/order.texts";
import { AxisPanel } from "./_components/axis/axis-panel";
import { LinkedForm } from "./_components/axis/linked-form";
import { Link } from "./_components/link";
import { PageHeader } from "./_components/page-header";
import { Notice } from "./_components/status";
import { CompareForm } from "./_configurator/compare-form";
import { Faults } from "./_configurator/faults";
import { Filters } from "./_configurator/filters";
import { readListing } from "./_configurator/listing";
import { QuestionForm } from "./_configurator/question";
import { outcomeOf, Results, Summary } from "./_configurator/results";
import { configuratorTexts } from "./_configurator/texts";
import { getDisplay } from "./_lib/api";
import { fromLink } from "./_lib/attempt";
import { hrefWith } from "./_lib/href";
import { type PageProps, queryOf } from "./_lib/page";

const PRESET_FIELDS = Object.entries(PRESETS).map(([name, preset]) => [name, applicationToFields(preset)] as const);

function Presets({ fields, locale }: { fields: Fields; locale: Locale }): ReactNode {
  const t = configuratorTexts[locale];
  const labels: Record<string, string> = t.presets;
  return (
    <nav aria-label={t.examples} className="row gap-1.5 print:hidden">
      <span className="help">{t.examples}:</span>
      {PRESET_FIELDS.map(([name, preset]) => (
        <Link key={name} className="chip" href={linkTo("/", { ...preset, ...picked(fields, CARRIED_FIELDS) })}>
          {labels[name]}
        </Link>
      ))}
    </nav>
  );
}

export default async function Configurator(props: PageProps): Promise<ReactNode> {
  const display = await getDisplay();
  const t = configuratorTexts[display.locale];
  const fields = orStarter(fieldsFromParams(await queryOf(props)));
  const { data: listing, errors } = await fromLink(fields, (api) => readListing(api, fields));
  const query = `${fieldsToParams(without(fields, ["nut"]))}`;
  return (
    <>
      <PageHeader title={t.title}>
        <Presets fields={fields} locale={display.locale} />
      </PageHeader>
      {fields.edit && <Notice tone="info">{t.editing}</Notice>}
      {fields.catalogVersion && (
        <p className="help">
          {listing && t.pinned(listing.catalogVersion)}{" "}
          <Link href={linkTo("/", { ...fields, catalogVersion: "" })}>{t.useCurrent}</Link>
        </p>
      )}
      <LinkedForm
        key={JSON.stringify(display)}
        path="/"
        query={`${fieldsToParams(fields)}`}
        display={display}
        errors={errors}
      >
        <AxisPanel>{listing ? outcomeOf(listing, display.locale) : t.fixFields}</AxisPanel>
        <section id="results" className="stack gap-3">
          {listing ? (
            <Summary {...{ listing, fields, query, display }} />
          ) : (
            <Faults errors={errors} fields={fields} locale={display.locale} />
          )}
          <Filters facets={listing?.facets} />
          {readOrderCode(fields.search ?? "") && (
            <Notice tone="info">
              <Link href={hrefWith("/report", "", { code: fields.search })}>{orderTexts[display.locale].openCode}</Link>
            </Notice>
          )}
          {listing && <Results {...{ listing, fields, query, display }} />}
        </section>
      </LinkedForm>
      <CompareForm fields={fields} />
      {listing?.answer?.verdict === "unverified" && <QuestionForm path="/" fields={fields} />}
    </>
  );
}
