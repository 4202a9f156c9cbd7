import type { Metadata } from "next";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { formatSize } from "@/lib/catalog/size";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { configurationTexts } from "@/lib/configurations/texts";
import { dayIn, formatDay } from "@/lib/i18n/dates";
import { choiceToParams } from "@/lib/link";
import { formatQuantity } from "@/lib/quantities/units";
import { keptChoiceOf } from "@/lib/sheet/kept-unit";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { CaveatNotice } from "../../_components/report/caveat";
import { SheetView } from "../../_components/report/sheet-view";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { editorHref } from "../../_lib/choice-hrefs";
import { hrefWith } from "../../_lib/href";
import type { PageProps } from "../../_lib/page";
import { isVisit } from "./visit";

type Props = PageProps<{ token: string }>;

const read = cache((token: string) => load((api) => Promise.all([api.share.view({ token }), api.seller.brand()])));

/** The preview shows in chats and is kept by their servers, so it leaves out the name, which may be a person's. */
export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const [view, brand] = await read((await params).token);
  const display = await getDisplay();
  const t = shareTexts[display.locale];
  const robots = { index: false, follow: false };
  if (view.state !== "active") return { title: t.closed[view.state], robots };
  const { nut, assembly } = view.sheet;
  const title = t.subject(nut.code);
  const description = t.preview(
    formatSize(nut.nominalDiameterMm, nut.leadMm, display.locale),
    formatQuantity(assembly.threadLengthMm, "length", display),
    assembly.grade,
  );
  const openGraph = { type: "website", title, description, siteName: brand.name || "Fuso" } as const;
  return { title, description, robots, openGraph };
}

export default async function SharedPage({ params }: Props): Promise<ReactNode> {
  const { token } = await params;
  const [view, { timeZone }] = await read(token);
  if (view.state !== "active") notFound();
  if (isVisit(await headers())) await load((api) => api.share.recordOpen({ token }));

  const display = await getDisplay();
  const { locale } = display;
  const t = shareTexts[locale];
  const { name, sheet, createdAt, setback, caveat } = view;
  const choice = keptChoiceOf(sheet);
  const current = hrefWith("/report", choiceToParams(choice), { catalogVersion: null, via: token });
  const fileHref = (format: string): string => `/s/${token}/${format}`;
  const day = formatDay(dayIn(timeZone, new Date(createdAt)), locale);
  return (
    <>
      <PageHeader title={name} lead={t.sharedOn(day, sheet.catalogVersion)}>
        <Link href={`/quotes/new?via=${token}`} className="button primary">
          {configurationTexts[locale].quote}
        </Link>
        <Link href={editorHref(choice, { via: token })} className="button">
          {t.continueFromCopy}
        </Link>
        <a href={fileHref("pdf")} className="button">
          <Icon name="download" />
          {configurationTexts[locale].datasheet}
        </a>
      </PageHeader>
      <CaveatNotice caveat={caveat} display={display}>
        {setback !== "removed" && <Link href={current}>{t.seeCurrent}</Link>}
      </CaveatNotice>
      {setback && setback !== "stopsPassing" && (
        <Notice tone="warn" title={t.catalogChanged}>
          {configurationTexts[locale].changes[setback]}{" "}
          {setback === "retired" && !caveat && <Link href={current}>{t.seeCurrent}</Link>}
        </Notice>
      )}
      <SheetView sheet={sheet} display={display} fileHref={fileHref} />
    </>
  );
}
