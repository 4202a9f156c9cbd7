"use client";
// Not for interaction: the server sends rows of text much faster than it sends their markup.

import type { ReactNode } from "react";
import { Link } from "../_components/link";
import { useLocale } from "../_components/locale";
import { VerdictBadge } from "../_components/status";
import { hrefWith } from "../_lib/href";
import type { CandidateRow } from "./candidate-rows";

interface RowProps {
  row: CandidateRow;
  /** The query of the axis, for links to reports. */
  query: string;
}

function Blockers({ row: { code, reasons, lesserPreload }, query }: RowProps): ReactNode {
  return (
    <ul className="mt-0.5 text-xs">
      {reasons.map((reason) => (
        <li key={reason}>{reason}</li>
      ))}
      {lesserPreload && (
        <li>
          <Link href={hrefWith("/report", query, { nut: code, preloadPercent: lesserPreload.percent })}>
            {lesserPreload.label}
          </Link>
        </li>
      )}
    </ul>
  );
}

interface CandidateTableProps {
  rows: CandidateRow[];
  query: string;
  /** The id of the form that the tick boxes belong to. */
  form: string;
  headings: { nut: string; size: string; verdict: string; figures: string[] };
}

export function CandidateTable({ rows, query, form, headings }: CandidateTableProps): ReactNode {
  const locale = useLocale();
  return (
    <div className="table-scroll">
      <table className="data candidates">
        <thead>
          <tr>
            <td />
            <th scope="col">
              {headings.nut}
              <small>{headings.size}</small>
            </th>
            {[headings.verdict, ...headings.figures].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.code}>
              <td>
                <input type="checkbox" form={form} name="nuts" value={row.code} aria-label={row.pickLabel} />
              </td>
              <th scope="row">
                <Link href={`/report?${query}&nut=${encodeURIComponent(row.code)}`}>{row.code}</Link>
                <small>{row.subtitle}</small>
                {row.availability && <small>{row.availability}</small>}
                {row.recommended && <small className="font-semibold text-accent">{row.recommended}</small>}
              </th>
              <td>
                <VerdictBadge verdict={row.verdict} locale={locale} />
                {row.verdict === "pass" ? <span>{row.reasons[0]}</span> : <Blockers row={row} query={query} />}
                {row.doubt && <small className="flag">{row.doubt}</small>}
              </td>
              {headings.figures.map((heading, at) => (
                <td key={heading} data-label={heading}>
                  {row.figures[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
