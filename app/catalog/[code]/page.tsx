import { unescape } from "node:querystring";
import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { availabilityText } from "@/lib/availability/texts";
import { formatSize } from "@/lib/catalog/size";
import { catalogPageTexts } from "@/lib/catalog/texts";
import { compareTexts } from "@/lib/compare/texts";
import { applicationToParams, choiceFromParams } from "@/lib/link";
import { STARTER } from "@/lib/link/presets";
import { formatQuantity } from "@/lib/quantities/units";
import { manufacturerFacts, nutFacts } from "@/lib/report/catalog-facts";
import type { Sheet } from "@/lib/sheet/model";
import { DEFAULTS } from "@/lib/sizing/limits";
import { NutDrawing } from "../../_components/drawing";
import { Link } from "../../_components/link";
import { Facts } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { CadDownloads } from "../../_components/sheet-drawing";
import { Badge, Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { attempt } from "../../_lib/attempt";
import { nutHref } from "../../_lib/choice-hrefs";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf } from "../../_lib/page";
import { previewed } from "../../_lib/preview";
import { AddParts } from "../../quotes/_basket/controls";
import { basketTexts } from "../../quotes/_basket/texts";
import { LengthForm } from "./length-form";

type Props = PageProps<{ code: string }>;

const SAMPLE = { threadLengthMm: 1000, grade: DEFAULTS.grade };

/** The nut at the length that the address names, as when a saved one is edited, or else at a sample length. */
const readSheet = cache(async (code: string, search: string): Promise<Sheet> => {
  // Next gives the page the code still encoded, and the metadata decoded: a lone % must not throw.
  const nutCode = unescape(code);
  const params = new URLSearchParams(search);
  params.set("nut", nutCode);
  const read = choiceFromParams(params, (await getDisplay()).locale);
  const asked = "choice" in read ? (await attempt((api) => api.sizing.sheet(read.choice))).data : undefined;
  return asked ?? load((api) => api.sizing.sheet({ nutCode, ...SAMPLE }));
});

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { nut, series } = await readSheet((await props.params).code, String(await queryOf(props)));
  const { locale } = await getDisplay();
  const title = catalogPageTexts[locale].nutTitle(
    nut.code,
    nut.manufacturer,
    formatSize(nut.nominalDiameterMm, nut.leadMm, locale),
  );
  const preview = await previewed(nutHref(nut.code), title, series.description[locale]);
  return { ...preview, robots: { index: !nut.retired } };
}

function Section({ title, id, children }: { title: string; id?: string; children: ReactNode }): ReactNode {
  return (
    <section id={id} className="card stack gap-3">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export default async function NutPage(props: Props): Promise<ReactNode> {
  const query = await queryOf(props);
  const sheet = await readSheet((await props.params).code, String(query));
  const { nut, series, manufacturer } = sheet;
  const display = await getDisplay();
  const { locale } = display;
  const t = catalogPageTexts[locale];
  const stock = nut.retired ? null : await load((api) => api.availability.get({ code: nut.code }));
  const about = [nut.manufacturer, formatSize(nut.nominalDiameterMm, nut.leadMm, locale), series.description[locale]];
  return (
    <>
      <PageHeader title={nut.code} lead={about.filter(Boolean).join(" · ")} back={{ href: "/catalog", label: t.title }}>
        {stock && <Badge tone={stock.inStock ? "pass" : "neutral"}>{availabilityText(stock, locale)}</Badge>}
        <Link href={hrefWith("/report", applicationToParams(STARTER), { nut: nut.code })} className="button">
          {t.checkAxis}
        </Link>
        <Link href={hrefWith("/compare", "", { nuts: nut.code })} className="button">
          {compareTexts[locale].compare}
        </Link>
        <Link href={hrefWith("/replacement", "", { code: nut.code })} className="button">
          {t.similar}
        </Link>
      </PageHeader>
      {nut.retired && (
        <Notice tone="fail" title={t.retired}>
          {t.retiredHelp}
        </Notice>
      )}
      {nut.doubt && (
        <Notice tone="warn" title={t.doubt}>
          {nut.doubt[locale]}
        </Notice>
      )}
      <div className="grid items-start gap-5 lg:grid-cols-[1fr_24rem]">
        <div className="stack gap-5">
          <Section title={t.drawing}>
            <NutDrawing nut={nut} series={series} locale={locale} />
          </Section>
          <Section title={t.data}>
            <div className="grid items-start gap-x-8 gap-y-5 md:grid-cols-2">
              <Facts rows={nutFacts(sheet, display)} />
              <Facts rows={manufacturerFacts(manufacturer, display)} />
            </div>
            {nut.note && (
              <Notice tone="info" title={t.note}>
                {nut.note[locale]}
              </Notice>
            )}
            <p className="help">{t.credit(manufacturer.name, sheet.catalogVersion)}</p>
          </Section>
        </div>
        <div className="stack gap-5 print:hidden">
          <Section title={t.configure} id="configure">
            <LengthForm sheet={sheet} query={query} locale={locale} />
          </Section>
          <Section title={basketTexts[locale].title}>
            <AddParts code={nut.code} locale={locale} />
          </Section>
          <Section title={t.cad}>
            <p className="text-muted">{t.cadLength(formatQuantity(sheet.assembly.threadLengthMm, "mm", display))}</p>
            <CadDownloads sheet={sheet} locale={locale} />
          </Section>
        </div>
      </div>
    </>
  );
}
