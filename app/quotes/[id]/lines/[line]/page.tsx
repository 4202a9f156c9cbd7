import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { keptChoiceOf } from "@/lib/sheet/kept-unit";
import { Link } from "../../../../_components/link";
import { PageHeader } from "../../../../_components/page-header";
import { CaveatNotice } from "../../../../_components/report/caveat";
import { SheetView } from "../../../../_components/report/sheet-view";
import { ShareForm } from "../../../../_components/share/share-form";
import { getDisplay, load } from "../../../../_lib/api";
import { editorHref } from "../../../../_lib/choice-hrefs";
import { type PageProps, queryOf, titled } from "../../../../_lib/page";
import { revisionOf } from "../../../_view/revision-param";
import { shareLineAction } from "../../actions";

export const generateMetadata = titled((locale) => quoteTexts[locale].report);

/** A line's report as the quote holds it, whatever has since happened to its configuration or the catalog. */
export default async function LinePage(props: PageProps<{ id: string; line: string }>): Promise<ReactNode> {
  const [params, query, display] = await Promise.all([props.params, queryOf(props), getDisplay()]);
  const { id, number, side, document, standings } = await load((api) =>
    api.quote.get({ id: params.id, revision: revisionOf(query) }),
  );
  const position = Number(params.line);
  const line = document.lines[position - 1];
  if (!line?.sheet) notFound();
  const { revision } = document;
  const t = quoteTexts[display.locale];
  const desk = deskTexts[display.locale];
  return (
    <>
      <PageHeader
        title={line.name}
        lead={`${t.revisionName(revision)} · ${t.line(position)} · ${line.sheet.nut.code}`}
        back={{ href: `/quotes/${id}?revision=${revision}`, label: t.quote(number) }}
      >
        <Link className="button" href={editorHref(keptChoiceOf(line.sheet), {})}>
          {shareTexts[display.locale].continueFromCopy}
        </Link>
      </PageHeader>
      <CaveatNotice caveat={standings[position - 1]?.caveat} display={display} />
      {side === "seller" && (
        <details className="card fold print:hidden">
          <summary>{desk.share}</summary>
          <p className="mb-2">{desk.shareHelp}</p>
          <ShareForm action={shareLineAction} hidden={{ id, revision, line: position }} locale={display.locale} />
        </details>
      )}
      <SheetView
        sheet={line.sheet}
        display={display}
        fileHref={(format) => `/quotes/${id}/lines/${position}/${format}?revision=${revision}`}
      />
    </>
  );
}
