import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { sheetSections } from "@/lib/report/sections";
import { nutRows, sizedOf } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import { warningRows } from "@/lib/report/warnings";
import type { Sheet } from "@/lib/sheet/model";
import { orderDescription, partsList } from "@/lib/sheet/order";
import { orderTexts } from "@/lib/sheet/order.texts";
import { DataTable } from "../list";
import { OrderCode } from "../order-code";
import { CadDownloads, type FileHref, SheetDrawing } from "../sheet-drawing";
import { SectionBody } from "./calculation";
import { Remedies } from "./remedies";
import { FactsCard, ReportFrame } from "./report-frame";
import { Verdict, Warnings } from "./verdict";

interface SheetProps {
  sheet: Sheet;
  display: Display;
  fileHref?: FileHref;
}

function DrawingAndOrder({ sheet, display: { locale }, fileHref }: SheetProps): ReactNode {
  const { headings } = reportTexts[locale];
  const { columns } = orderTexts[locale];
  return (
    <>
      <section className="card stack">
        <h2>{headings.drawing}</h2>
        <SheetDrawing sheet={sheet} locale={locale} />
        <CadDownloads sheet={sheet} fileHref={fileHref} locale={locale} />
      </section>
      <section className="card stack">
        <h2>{headings.order}</h2>
        <p>{orderDescription(sheet, locale)}</p>
        <OrderCode code={sheet.orderCode} locale={locale} />
        <DataTable label={headings.order}>
          <thead>
            <tr>
              <th scope="col" className="w-0">
                {columns.position}
              </th>
              <th scope="col">{columns.description}</th>
              <th scope="col" className="number">
                {columns.quantity}
              </th>
            </tr>
          </thead>
          <tbody>
            {partsList(sheet, locale).map(({ position, description, quantity }) => (
              <tr key={position}>
                <th scope="row">{position}</th>
                <td>{description}</td>
                <td className="number">{quantity}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      </section>
    </>
  );
}

function UnsizedSheet({ sheet, display, fileHref }: SheetProps): ReactNode {
  return (
    <div className="stack @container">
      <Verdict report={null} display={display} />
      <Warnings rows={warningRows(sheet.warnings, display)} display={display} />
      <DrawingAndOrder sheet={sheet} display={display} fileHref={fileHref} />
      <div className="grid gap-4 @3xl:grid-cols-2">
        <FactsCard title={reportTexts[display.locale].headings.nut} rows={nutRows(sheet, display)} />
        {sheetSections(sheet, display).map((section) => (
          <section key={section.id} className="card stack">
            <h2>{section.title}</h2>
            <SectionBody {...section} />
          </section>
        ))}
      </div>
    </div>
  );
}

/** Pass `<Remedies>` as children to make the remedies links; without it they are only listed. */
export function SheetView({ sheet, display, fileHref, children }: SheetProps & { children?: ReactNode }): ReactNode {
  const sized = sizedOf(sheet);
  if (!sized) return <UnsizedSheet sheet={sheet} display={display} fileHref={fileHref} />;
  const remedies = children ?? <Remedies application={sized.application} remedies={sheet.remedies} display={display} />;
  return (
    <ReportFrame sized={sized} nutRows={nutRows(sheet, display)} display={display} remedies={remedies}>
      <DrawingAndOrder sheet={sheet} display={display} fileHref={fileHref} />
    </ReportFrame>
  );
}
