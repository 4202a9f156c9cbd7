import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { formatSize } from "@/lib/catalog/size";
import { choiceToParams } from "@/lib/link";
import { CARRIED_FIELDS, type Fields, linkTo, picked, without } from "@/lib/link/fields";
import { choiceFieldsFromParams, choiceInput, describesAxis } from "@/lib/link/read";
import { formatCents } from "@/lib/quantities/money";
import type { Display } from "@/lib/quantities/units";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { sizingFaultTexts } from "@/lib/sizing/faults.texts";
import type { ApiInput } from "@/server/trpc/router";
import { Icon } from "../_components/icon";
import { Link } from "../_components/link";
import { PageHeader } from "../_components/page-header";
import { CaveatNotice } from "../_components/report/caveat";
import { SheetView } from "../_components/report/sheet-view";
import { Notice } from "../_components/status";
import { Faults } from "../_configurator/faults";
import { LinkedRemedies } from "../_configurator/linked-remedies";
import { QuestionForm } from "../_configurator/question";
import { configuratorTexts } from "../_configurator/texts";
import { api, getDisplay } from "../_lib/api";
import { fromLink } from "../_lib/attempt";
import { datasheetHref, editorHref, nutHref } from "../_lib/choice-hrefs";
import { hrefWith } from "../_lib/href";
import { type PageProps, queryOf } from "../_lib/page";

export async function generateMetadata(props: PageProps): Promise<Metadata> {
  const { reportTitle } = configuratorTexts[(await getDisplay()).locale];
  return { title: `${reportTitle} ${choiceFieldsFromParams(await queryOf(props)).nut?.slice(0, 40) ?? ""}` };
}

function ReportHeader({ sheet, fields, display }: { sheet: Sheet; fields: Fields; display: Display }): ReactNode {
  const t = configuratorTexts[display.locale];
  const { nut, series, application } = sheet;
  const choice = choiceOf(sheet);
  const params = choiceToParams(choice);
  const carried = picked(fields, CARRIED_FIELDS);
  const back = application
    ? { href: linkTo("/", without(fields, ["nut"])), label: t.backToList }
    : { href: editorHref(choice, carried), label: t.backToNut };
  const size = formatSize(nut.nominalDiameterMm, nut.leadMm, display.locale);
  const lead = (
    <>
      <Link href={nutHref(nut.code)}>{`${nut.manufacturer} ${series.code}`}</Link> · {size} ·{" "}
      {series.description[display.locale]}
    </>
  );
  return (
    <PageHeader title={nut.code} lead={lead} back={back}>
      <Link className="button primary" href={hrefWith("/quotes/new", params, { via: carried.via })}>
        {t.requestQuote}
      </Link>
      <Link className="button" href={hrefWith("/configurations/new", params, carried)}>
        {carried.edit ? t.saveChanges : t.save}
      </Link>
      <a className="button" href={datasheetHref(choice)}>
        <Icon name="download" />
        {t.datasheet}
      </a>
      {application && (
        <Link className="button" href={hrefWith("/compare", params, { nut: null, nuts: nut.code })}>
          {t.compareThis}
        </Link>
      )}
    </PageHeader>
  );
}

export default async function ReportPage(props: PageProps): Promise<ReactNode> {
  const display = await getDisplay();
  const t = configuratorTexts[display.locale];
  const query = await queryOf(props);
  const fields = choiceFieldsFromParams(query);
  if (!fields.nut && query.get("code")) {
    return (
      <>
        <PageHeader title={t.badLink} back={{ href: "/catalog", label: t.backToList }} />
        <Notice tone="fail">{sizingFaultTexts[display.locale].notACode}</Notice>
      </>
    );
  }
  if (!fields.nut) redirect(linkTo("/", fields));
  const { data: sheet, errors } = await fromLink(fields, ({ sizing }) =>
    sizing.sheet(choiceInput(fields) as ApiInput["sizing"]["sheet"]),
  );
  if (!sheet) {
    const editor = linkTo(describesAxis(fields) ? "/" : nutHref(fields.nut), without(fields, ["nut"]));
    return (
      <>
        <PageHeader
          title={t.badLink}
          back={{ href: editor, label: describesAxis(fields) ? t.backToList : t.backToNut }}
        />
        <Faults errors={errors} fields={fields} locale={display.locale} form={editor} />
      </>
    );
  }

  const { application, nut, catalogVersion, remedies } = sheet;
  const estimate = await (await api()).price.estimate(choiceOf(sheet));
  const caveat = fields.catalogVersion ? await (await api()).sizing.caveat(choiceOf(sheet)) : null;
  return (
    <>
      <ReportHeader sheet={sheet} fields={fields} display={display} />
      <CaveatNotice caveat={caveat} display={display} />
      {estimate && <Notice tone="info">{t.estimate(formatCents(estimate.unitPriceCents, display.locale))}</Notice>}
      {sheet.report?.warnings.some((warning) => warning.code === "shortSpan" && !warning.lengthened) && (
        <Notice tone="warn">
          {t.strokeCutShort}{" "}
          <Link href={linkTo("/report", without(fields, ["bearingSpanMm", "shaftLengthMm"]))}>{t.fitSpan}</Link>
        </Notice>
      )}
      <SheetView sheet={sheet} display={display}>
        {application && (
          <LinkedRemedies
            path="/report"
            fields={fields}
            subject={{ application, nut: { code: nut.code }, catalogVersion }}
            question={sheet.report?.question ?? null}
            remedies={remedies}
            display={display}
          />
        )}
      </SheetView>
      {sheet.report?.question && <QuestionForm path="/report" fields={fields} />}
    </>
  );
}
