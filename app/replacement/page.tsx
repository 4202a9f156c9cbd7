import type { ReactNode } from "react";
import { MEASURES } from "@/lib/catalog/nearest";
import { replacementTexts } from "@/lib/catalog/replacement.texts";
import { formatSize } from "@/lib/catalog/size";
import { MAX_COMPARED } from "@/lib/compare/model";
import type { Locale } from "@/lib/i18n";
import { applicationToParams } from "@/lib/link";
import { STARTER } from "@/lib/link/presets";
import { filled, toNumber } from "@/lib/link/read";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import type { Replacements } from "@/server/finder/replacement";
import { Link } from "../_components/link";
import { EmptyState } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { Notice } from "../_components/status";
import { getDisplay } from "../_lib/api";
import { attempt } from "../_lib/attempt";
import { hrefWith } from "../_lib/href";
import { type PageProps, queryOf, titled } from "../_lib/page";
import { compareHref } from "../compare/href";
import { MeasureForm } from "./measure-form";
import { NearNuts } from "./near-nuts";

export const generateMetadata = titled((locale) => replacementTexts[locale].title);

function whatTheCodeTold({ codeIs, original, measured }: Replacements, locale: Locale): string | null {
  const t = replacementTexts[locale];
  if (original) return original.retired ? t.retired(original.code) : t.known(original.code);
  if (codeIs === "spelled") return t.spelled(formatSize(measured.diameterMm, measured.leadMm, locale));
  return codeIs === "unread" ? t.unread : null;
}

function Results({ found, display }: { found: Replacements; display: Display }): ReactNode {
  const t = replacementTexts[display.locale];
  if (found.nuts.length === 0) return <EmptyState title={t.none} />;
  const told = whatTheCodeTold(found, display.locale);
  const { leadChange } = found;
  const figure = (value: number, decimals: number): string => formatNumber(value, display.locale, decimals);
  const codes = new Set([found.original ?? [], found.nuts.map(({ nut }) => nut)].flat().map(({ code }) => code));
  return (
    <>
      <div className="row justify-between">
        <h2>{t.results}</h2>
        <Link href={compareHref("", [...codes].slice(0, MAX_COMPARED))} className="button">
          {t.compareClosest}
        </Link>
      </div>
      {told && <Notice tone="info">{found.dinFlange ? `${told} ${t.dinFlange}` : told}</Notice>}
      {leadChange && (
        <Notice tone="warn" title={t.leadDiffers(figure(leadChange.fromMm, 3), figure(leadChange.toMm, 3))}>
          {t.stepsChange(figure(leadChange.factor, 5), figure(100 / leadChange.factor, 2))}
        </Notice>
      )}
      <Notice tone="warn" title={t.cautionTitle}>
        <ul className="list-disc pl-4">
          {t.cautions.map((caution) => (
            <li key={caution}>{caution}</li>
          ))}
        </ul>
      </Notice>
      <NearNuts found={found} display={display} />
      <p className="help">{t.legend}</p>
    </>
  );
}

export default async function ReplacementPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const fields = Object.fromEntries(query);
  const input = { ...filled(fields, ["code"], String), ...filled(fields, MEASURES, toNumber) };
  const answer = Object.keys(input).length > 0 ? await attempt((api) => api.finder.replacement(input)) : undefined;
  const display = await getDisplay();
  const t = replacementTexts[display.locale];
  const found = answer?.data;
  const ownNut = {
    "nut.nominalDiameterMm": found?.measured.diameterMm,
    "nut.leadMm": found?.measured.leadMm,
    "nut.lengthMm": found?.measured.L,
  };
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} />
      <div className="grid items-start gap-5 lg:grid-cols-[23rem_1fr]">
        <MeasureForm query={query} errors={answer && "errors" in answer ? answer.errors : {}} locale={display.locale} />
        <div id="results" className="stack gap-3">
          {found ? <Results found={found} display={display} /> : <EmptyState title={t.start}>{t.startHelp}</EmptyState>}
          <div className="card row justify-between">
            <p className="text-muted">{t.ownNutHelp}</p>
            <Link href={hrefWith("/own-nut", applicationToParams(STARTER), ownNut)} className="button">
              {t.ownNut}
            </Link>
          </div>
        </div>
      </div>
    </>
  );
}
