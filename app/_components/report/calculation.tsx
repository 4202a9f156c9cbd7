import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import type { Chart } from "@/lib/report/charts/line-chart";
import type { Section, SectionBody as Body, Table, Working } from "@/lib/report/model";
import { reportTexts } from "@/lib/report/texts";
import { DrawingNotes, PictureSvg } from "../drawing";
import { DataTable, Facts } from "../list";

function FigureTable({ title, columns, rows }: Table): ReactNode {
  return (
    <DataTable label={title}>
      <thead>
        <tr>
          {columns.map((column, index) => (
            <th key={column} scope="col" className={index > 0 ? "text-right" : undefined}>
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, index) => (
              <td key={index} className="number">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

function Workings({ workings }: { workings: Working[] }): ReactNode {
  return (
    <dl className="min-w-0 divide-y divide-line/60">
      {workings.map(({ label, formula, numbers, result }) => (
        <div key={label} className="grid break-inside-avoid gap-x-4 py-2 @2xl:grid-cols-[15rem_1fr]">
          <dt className="font-medium">{label}</dt>
          <dd className="min-w-0">
            <span className="block text-muted">{formula}</span>
            {numbers && `= ${numbers} `}
            <b className="inline-block font-semibold text-accent-dark">= {result}</b>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Charts({ charts }: { charts: Chart[] }): ReactNode {
  return (
    <div className="flex flex-wrap items-start gap-x-8 gap-y-4">
      {charts.map(({ title, picture }) => (
        <figure key={title} className="flex max-w-md min-w-0 grow basis-80 break-inside-avoid flex-col gap-2">
          <figcaption className="font-medium">{title}</figcaption>
          <PictureSvg picture={picture} className="w-full" />
          <p className="help" aria-hidden>
            {picture.description}
          </p>
        </figure>
      ))}
    </div>
  );
}

export function SectionBody({ rows, table, workings, charts = [], notes = [] }: Body): ReactNode {
  return (
    <div className="stack">
      {rows && <Facts rows={rows} />}
      {table && <FigureTable {...table} />}
      {workings && (
        <div className={`grid gap-x-8 gap-y-4 ${charts.length === 1 ? "@5xl:grid-cols-[1fr_26rem]" : ""}`}>
          <Workings workings={workings} />
          {charts.length > 0 && <Charts charts={charts} />}
        </div>
      )}
      {notes.length > 0 && <DrawingNotes notes={notes} />}
    </div>
  );
}

/** Each topic folded to a line with its main result. */
export function Calculation({ sections, display }: { sections: Section[]; display: Display }): ReactNode {
  const t = reportTexts[display.locale];
  return (
    <section className="card stack">
      <h2>{t.headings.calculation}</h2>
      <div className="divide-y divide-line border-y border-line">
        {sections.map((section) => (
          <details key={section.id} className="fold py-3">
            <summary>
              {section.title}
              <span className="ml-auto text-right font-normal text-muted">{section.digest}</span>
            </summary>
            <SectionBody {...section} />
          </details>
        ))}
      </div>
      <p className="help">{t.method}</p>
    </section>
  );
}
