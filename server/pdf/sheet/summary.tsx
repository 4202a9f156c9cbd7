import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { quoteTexts } from "@/lib/quote/texts";
import { applicationRows } from "@/lib/report/application";
import type { Row } from "@/lib/report/model";
import { keyFigures, nutRows, sizedOf } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import { partsList } from "@/lib/sheet/order";
import { orderTexts } from "@/lib/sheet/order.texts";
import { Facts, Heading, Table, Tiles } from "../blocks";
import { Checks, type SheetProps, Warnings } from "./findings";

/** More, such as the steps of a long duty table, may run on to the next page. */
const MOST_FACTS_KEPT_TOGETHER = 20;

function Parts({ sheet, display: { locale } }: SheetProps): ReactNode {
  const heads = orderTexts[locale].columns;
  const columns = [
    { title: heads.position, width: 20 },
    { title: heads.description },
    { title: heads.quantity, width: 30, isFigure: true },
  ];
  const rows = partsList(sheet, locale).map((part) => [String(part.position), part.description, String(part.quantity)]);
  return (
    <View wrap={false}>
      <Heading>{quoteTexts[locale].parts}</Heading>
      <Table columns={columns} rows={rows} />
    </View>
  );
}

function FactSection({ title, facts }: { title: string; facts: Row[] }): ReactNode {
  return (
    <View wrap={facts.length > MOST_FACTS_KEPT_TOGETHER}>
      <Heading>{title}</Heading>
      <Facts facts={facts} paired />
    </View>
  );
}

export function KeyFigures({ sheet, display }: SheetProps): ReactNode {
  const sized = sizedOf(sheet);
  return (
    sized && <Tiles tiles={keyFigures(sized.report, display).map(({ label, value }) => ({ figure: value, label }))} />
  );
}

/** What a quote's annex and a datasheet both say of a sheet. The children follow its checks. */
export function SheetFindings({ sheet, display, children }: SheetProps & { children?: ReactNode }): ReactNode {
  const { headings } = reportTexts[display.locale];
  const sized = sizedOf(sheet);
  return (
    <>
      {sized && <Checks report={sized.report} display={display} />}
      {children}
      <Warnings sheet={sheet} display={display} />
      {sized && <FactSection title={headings.application} facts={applicationRows(sized, display)} />}
      <FactSection title={headings.nut} facts={nutRows(sheet, display)} />
      <Parts sheet={sheet} display={display} />
    </>
  );
}
