import type { ReactNode } from "react";
import type { ComparedCell, RowGroup } from "@/lib/compare/model";
import { DataTable } from "./list";
import { Badge } from "./status";

interface Props {
  label: string;
  headings: ReactNode[];
  groups: RowGroup[];
  /** The word for a row that differs. Without it no row is marked. */
  differs?: string;
}

function Cell({ text, detail, tone }: ComparedCell): ReactNode {
  return (
    <td className="min-w-32">
      {tone ? <Badge tone={tone}>{text}</Badge> : text}
      {detail && <span className="help block max-w-xs font-normal">{detail}</span>}
    </td>
  );
}

/** A column for each thing compared. The labels stay in view while a phone scrolls the columns. */
export function SideBySide({ label, headings, groups, differs }: Props): ReactNode {
  return (
    <DataTable label={label}>
      <thead>
        <tr>
          <td className="sticky left-0 w-32 min-w-32 bg-page sm:w-72" />
          {headings.map((heading, column) => (
            <th key={column} scope="col" className="bg-page">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      {groups.map(({ title, rows }) => (
        <tbody key={title} className="align-top">
          <tr>
            <th scope="rowgroup" colSpan={headings.length + 1} className="pt-4">
              <span className="eyebrow sticky left-3 inline-block max-w-[75vw]">{title}</span>
            </th>
          </tr>
          {rows.map((row) => {
            const isMarked = differs !== undefined && row.differs;
            return (
              <tr key={row.label} className={isMarked ? "bg-accent-soft font-medium" : "bg-white"}>
                <th scope="row" className="sticky left-0 bg-inherit font-normal max-sm:text-xs">
                  {isMarked && (
                    <span role="img" aria-label={differs} className="float-right pl-1 font-semibold text-accent">
                      ≠
                    </span>
                  )}
                  {row.label}
                </th>
                {row.cells.map((cell, column) => (
                  <Cell key={column} {...cell} />
                ))}
              </tr>
            );
          })}
        </tbody>
      ))}
    </DataTable>
  );
}
